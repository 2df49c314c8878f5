// Our Punycode, held to the punycode package.

import assert from "node:assert/strict";
import punycode from "punycode/punycode.js";
import { decodePunycode, encodePunycode } from "../../build/lib/idna/punycode.js";
import { repeat, same } from "../support/seeded.mjs";

const codePointsOf = (text) => [...text].map((c) => c.codePointAt(0));

/** Mostly from one neighbourhood, as in real labels. Surrogates could pair up in the oracle's strings. */
function generateLabel(random) {
  const start = random.below(random.pick([0x800, 0x10000, 0x10ff00]));
  const codePoints = random.several(0, random.oneIn(50) ? 1500 : 20, () =>
    random.pick([random.below(0x80), start + random.below(0x60), random.below(0x110000)]),
  );
  return codePoints.filter((c) => c < 0xd800 || c > 0xdfff);
}

function decodeByOracle(text) {
  try {
    return punycode.decode(text);
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

describe("Punycode", () => {
  it("encodes as the punycode package does, and decodes what that encodes (seeded)", () => {
    repeat(5000, (random) => {
      const label = generateLabel(random);
      const expected = codePointsOf(punycode.encode(String.fromCodePoint(...label)));
      const encoded = [];
      encodePunycode(label, encoded);
      same(encoded, expected, label);
      same(decodePunycode(expected), label, label);
    });
  });

  it("decodes and refuses any text as the punycode package does (seeded)", () => {
    const counts = { decoded: 0, refused: 0 };
    repeat(30_000, (random) => {
      // No capitals: IDNA's mapping has lowercased a label before it is decoded.
      const text = random.several(0, 14, () => random.pick("aabcdkmsxz0179999--_é")).join("");
      const decoded = decodePunycode(codePointsOf(text));
      same(decoded && String.fromCodePoint(...decoded), decodeByOracle(text), text);
      counts[decoded ? "decoded" : "refused"]++;
    });
    assert(counts.decoded > 5000 && counts.refused > 5000);
  });
});
