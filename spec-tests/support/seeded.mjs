// Seeded checks. TEST_SCALE multiplies the number of runs, and TEST_SEED picks other inputs.

import assert from "node:assert/strict";
import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { Random } from "../../build/lib/conformance/diff/random.js";

export const SCALE = Number(process.env.TEST_SCALE ?? 1);
const SEED = Number(process.env.TEST_SEED ?? 1);

export function repeat(runs, check) {
  const random = new Random(SEED);
  for (let i = 0; i < runs * SCALE; i++) check(random);
}

/** A fast-check property: the arbitraries, then the check. */
export function forAll(...parts) {
  fc.assert(fc.property(...parts), { seed: SEED, numRuns: 1000 * SCALE });
}

/** As `assert.deepEqual`, with the input shown next to the difference. */
export function same(actual, expected, input) {
  if (isDeepStrictEqual(actual, expected)) return;
  assert.deepEqual(
    { input: inspect(input, { depth: 4 }), result: actual },
    { input: inspect(input, { depth: 4 }), result: expected },
  );
}

/** Any code units, with delimiters and lone surrogates made likely. */
export const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..."a1.%/\\:@?#&=+[] \t", "\ud83d", "\udca9"),
    fc.integer({ min: 0, max: 0x7f }).map((c) => String.fromCharCode(c)),
    fc.integer({ min: 0, max: 0x10ffff }).map((c) => String.fromCodePoint(c)),
  ),
});
