// The matcher against the standard's regular expression, which this file builds for itself.

import assert from "node:assert/strict";
import { URLPattern } from "evergreen-url/pattern";
import { repeat, same } from "../support/seeded.mjs";
import runLongChecks from "./long-checks.cjs";

/** The three sets of options, by a component that has each. */
const DELIMITERS = { pathname: "/", hostname: ".", hash: "" };

const escape = (text) => text.replace(/[./]/g, "\\$&");

/** https://urlpattern.spec.whatwg.org/#generate-a-regular-expression-and-name-list */
function sourceOf({ kind, prefix, suffix, modifier }, delimiter) {
  const [p, s] = [escape(prefix), escape(suffix)];
  if (kind === "text") return `(?:${p})${modifier}`;
  const value = kind === "full" ? ".*" : `[^${escape(delimiter)}]+?`;
  const once = modifier === "" || modifier === "?";
  if (!p && !s) return once ? `(${value})${modifier}` : `((?:${value})${modifier})`;
  if (once) return `(?:${p}(${value})${s})${modifier}`;
  return `(?:${p}((?:${value})(?:${s}${p}(?:${value}))*)${s})${modifier === "*" ? "?" : ""}`;
}

function patternOf({ kind, prefix, suffix, modifier }, index) {
  if (kind === "text") return `{${prefix}}${modifier}`;
  const group = `:g${index}${kind === "full" ? "(.*)" : ""}`;
  return `{${prefix}${group}${suffix.replace(/^./, "\\$&")}}${modifier}`;
}

function checkRandomPattern(random, makeInput) {
  const [component, delimiter] = random.pick(Object.entries(DELIMITERS));
  // Each is its own canonical form, so that the texts reach the matcher as they are.
  const units = [
    "a",
    "b",
    delimiter || "/",
    delimiter || "-",
    component === "hostname" ? "-" : "A",
  ];
  const text = (min, max) => random.several(min, max, () => random.pick(units)).join("");
  const parts = random.several(1, 4, () => {
    const kind = random.pick(["text", "segment", "segment", "full"]);
    const prefix = kind === "text" ? text(1, 2) : random.pick(["", delimiter, text(0, 2)]);
    const suffix = random.oneIn(3) ? text(1, 2) : "";
    return { kind, prefix, suffix, modifier: random.pick(["", "", "?", "*", "+"]) };
  });
  const ignoreCase = random.oneIn(3);
  const init = { [component]: parts.map(patternOf).join("") };
  const pattern = new URLPattern(init, { ignoreCase });
  assert.equal(pattern.hasRegExpGroups, false);

  // The flag u stands for v, which means the same here and has faults on Node 20.
  const source = `^${parts.map((part) => sourceOf(part, delimiter)).join("")}$`;
  const regexp = new RegExp(source, ignoreCase ? "ui" : "u");
  const names = parts.flatMap((part, i) => (part.kind === "text" ? [] : [`g${i}`]));
  let matches = 0;
  for (let i = 0; i < 12; i++) {
    const input = makeInput(parts, text);
    const match = regexp.exec(input);
    const expected = match && Object.fromEntries(names.map((name, i) => [name, match[i + 1]]));
    const actual = pattern.exec({ [component]: input })?.[component].groups ?? null;
    same(actual, expected, { init, ignoreCase, input });
    if (match) matches++;
  }
  return matches;
}

describe("URLPattern's matcher", () => {
  it("gives the groups of the standard's expression for any text (seeded)", () => {
    let matches = 0;
    repeat(10_000, (random) => (matches += checkRandomPattern(random, (_, text) => text(0, 7))));
    assert(matches > 20_000, `only ${matches} matched`);
  });

  it("gives them for text that is made to fit (seeded)", () => {
    let matches = 0;
    repeat(10_000, (random) => {
      const fit = ({ kind, prefix, suffix, modifier }, text) =>
        random
          .several(
            modifier === "?" || modifier === "*" ? 0 : 1,
            /[*+]/.test(modifier) ? 2 : 1,
            () => (kind === "text" ? prefix : prefix + text(0, 2) + suffix),
          )
          .join("");
      // The expression takes exponential time, so the text must stay short.
      matches += checkRandomPattern(random, (parts, text) =>
        parts
          .map((part) => fit(part, text))
          .join("")
          .slice(0, 18),
      );
    });
    assert(matches > 50_000, `only ${matches} matched`);
  });

  it("ends on hostile paths of 500 kB, where backtracking would take years", () => {
    assert.deepEqual(runLongChecks(URLPattern, 500_000), []);
  });
});
