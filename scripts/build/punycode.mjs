import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const SOURCE = createRequire(import.meta.url).resolve("punycode/punycode.es6.js");

/**
 * Both directions take and give Unicode as code points, as `lib/idna/punycode.d.ts` declares. That
 * drops the call of `String.fromCodePoint`, which ES5 lacks, and keeps two decoded surrogates from
 * passing for one valid character.
 */
const EDITS = [
  ["input = ucs2decode(input);", ""],
  ["return String.fromCodePoint(...output);", "return output;"],
  // We catch every error and show none.
  ["throw new RangeError(errors[type]);", "throw new RangeError(type);"],
];

export function editedPunycode() {
  return EDITS.reduce(
    (code, [before, after]) => {
      if (code.split(before).length !== 2)
        throw new Error(`punycode no longer has exactly one "${before}"`);
      return code.replace(before, after);
    },
    readFileSync(SOURCE, "utf8"),
  );
}

/** A rollup plugin that bundles the `punycode` package. */
export function punycode() {
  return {
    name: "punycode",
    resolveId: (id) => (id === "punycode" ? SOURCE : null),
    load: (id) => (id === SOURCE ? editedPunycode() : null),
  };
}
