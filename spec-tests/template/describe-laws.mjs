import assert from "node:assert/strict";
import * as ours from "evergreen-url";
import { url } from "evergreen-url/template";
import oracle from "whatwg-url";
import { repeat, SCALE } from "../support/seeded.mjs";
import { generateCase } from "./cases.mjs";
import { judge } from "./law.mjs";
import outcomesOf from "./outcomes.cjs";

/** The quick suite asks for a few runs, and the slow one for many. */
export function describeLaws(runs) {
  describe("the tag url (seeded)", () => {
    it("keeps its law, and not by refusing everything", () => {
      let written = 0;
      repeat(runs, (random) => {
        const each = generateCase(random);
        const verdict = judge(each, outcomesOf(url, ours, [each])[0]);
        if (verdict === "written" && each.values.length > 0) written++;
      });
      assert(written > 0.225 * runs * SCALE, `only ${written} were written`);
    });

    it("writes any plain text as a segment, a parameter, a fragment and credentials", () => {
      repeat(runs / 10, (random) => {
        const code = () => random.below(random.pick([0x80, 0x80, 0xd800]));
        const text = `${String.fromCharCode(...random.several(0, 8, code))}💩`;
        const parsed = new oracle.URL(
          url`https://${text}:${text}@h.test/${text}?${text}=${text}#${text}`,
        );
        const { username, password, pathname, hash } = parsed;
        const read = [username, password, pathname.slice(1), hash.slice(1)].map(decodeURIComponent);
        assert.deepEqual([...read, ...[...parsed.searchParams].flat()], Array(6).fill(text));
      });
    });
  });
}
