// Compiled, never run: what TypeScript infers from the query module's options.

import { parse, parseLink, presets, stringify, withOptions, withQuery } from "evergreen-url/query";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the value's type is exactly `Expected`. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;

const typed = parse("", {
  types: {
    n: "number",
    t: "string[]",
    on: "boolean",
    at: (text: string) => new Date(text),
    rows: [{ id: "number" }],
  },
});
is<number | undefined>()(typed.n);
is<string[] | undefined>()(typed.t);
is<boolean | undefined>()(typed.on);
is<Date | undefined>()(typed.at);
is<number | undefined>()(typed.rows?.[0].id);
// @ts-expect-error A number is not a string.
is<string | undefined>()(typed.n);
// @ts-expect-error The schema has no such key.
is<unknown>()(typed.other);

is<string | string[] | undefined>()(parse("").a);
is<string[] | undefined>()(parse("", { alwaysArray: true }).a);
is<string | null | (string | null)[] | undefined>()(parse("", { bareKeys: "null" }).a);
is<number[] | undefined>()(parseLink("", { types: { n: "number[]" } }).n);
is<number | undefined>()(
  withOptions({ nesting: "dot", types: { a: { b: "number" } } }).parse("").a?.b,
);

is<number | null | undefined>()(parse("", { bareKeys: "null", types: { n: "number" } }).n);
is<number | undefined>()(parseLink("", { hashRoute: true, types: { n: "number" } }).n);

is<string | null | (string | null)[] | undefined>()(parse("", presets.queryString).a);
is<number | undefined>()(parse("", { ...presets.php, types: { n: "number" } }).n);
is<Date | undefined>()(parse("", { types: { at: (text) => new Date(text) } }).at);
is<string | string[] | undefined>()(parseLink("", { transform: (key, text) => [key, text] }).a);
is<string>()(stringify({}, presets.qs));
is<string>()(withQuery("", {}, { ...presets.rails, hashRoute: true }));
// @ts-expect-error A preset is frozen.
presets.qs.strict = true;

// @ts-expect-error There is no such type.
parse("", { types: { n: "integer" } });
// @ts-expect-error There is no such format.
parse("", { arrayFormat: "brackets" });
