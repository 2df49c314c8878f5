// The formats of WPT's JSON files. Each gives a file's tests, or throws if it is something else.

import type { Setter } from "../components.js";
import type { Answer } from "../subject/protocol.js";

export type Format<Test = unknown> = (json: unknown) => Test[];

export type ParseTest = Answer & { input: string; base?: string | null };
export type SetterTest = { setter: Setter; href: string; new_value: string; expected: Answer };
export type HostTest = { input: string; output: string | null };

export type PatternTest = {
  pattern: unknown[];
  inputs?: unknown[];
  expected_obj?: "error" | Record<string, string>;
  expected_match?: "error" | null | Record<string, unknown>;
  exactly_empty_components?: string[];
};

type Fields = Record<string, unknown>;

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isString(value: unknown): boolean {
  return typeof value === "string";
}

function listOf<Test>(isTest: (entry: Fields) => boolean): Format<Test> {
  return (json) => {
    if (!Array.isArray(json)) throw new Error("it is not a list of tests");
    // The strings between the tests are comments.
    const entries = json.filter((entry) => !isString(entry));
    const bad = entries.findIndex((entry) => !isObject(entry) || !isTest(entry));
    if (bad >= 0) throw new Error(`its test ${bad + 1} is not in WPT's format`);
    return entries;
  };
}

export const parseTests = listOf<ParseTest>(
  ({ input, base }) => isString(input) && isString(base ?? ""),
);

export const hostTests = listOf<HostTest>(
  ({ input, output }) => isString(input) && (output === null || isString(output)),
);

export const encodingTests = listOf(({ input, output }) => isString(input) && isObject(output));

export const patternTests = listOf<PatternTest>(({ pattern }) => Array.isArray(pattern));

const testsOfOneSetter = listOf<Omit<SetterTest, "setter">>(
  ({ href, new_value, expected }) => isString(href) && isString(new_value) && isObject(expected),
);

export const setterTests: Format<SetterTest> = (json) => {
  if (!isObject(json)) throw new Error("it is not an object with a list of tests for each setter");
  return Object.entries(json)
    .filter(([key]) => key !== "comment")
    .flatMap(([setter, list]) =>
      testsOfOneSetter(list).map((test) => ({ ...test, setter: setter as Setter })),
    );
};
