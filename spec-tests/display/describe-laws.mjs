import assert from "node:assert/strict";
import { displayURL } from "evergreen-url/display";
import { repeat } from "../support/seeded.mjs";
import { assertLaw, generateURL } from "./laws.mjs";

/** The quick suite asks for a few runs, and the slow one for many. */
export function describeLaws(runs) {
  describe("displayURL, of any URL", () => {
    it("leads to the same place when parsed again (seeded)", () => {
      let changed = 0;
      repeat(runs, (random) => {
        const href = generateURL(random);
        const shown = displayURL(href);
        assertLaw(href, shown);
        if (shown !== href) changed++;
      });
      assert.ok(changed > runs / 2, `${changed}`);
    });

    it("keeps within the length, and keeps the host's end (seeded)", () => {
      repeat(runs, (random) => {
        const href = generateURL(random);
        const whole = displayURL(href);
        const maxLength = 1 + random.below(whole.length + 2);
        const shown = displayURL(href, { maxLength });
        const context = JSON.stringify({ whole, maxLength, shown });
        assert.ok(shown.length <= maxLength && shown.isWellFormed(), context);
        if (whole.length <= maxLength) return assert.equal(shown, whole);
        if (shown.endsWith("…") && whole.startsWith(shown.slice(0, -1))) {
          const around = whole.slice(Math.max(0, shown.length - 3), shown.length + 1);
          assert.doesNotMatch(shown.length > 2 ? around : "", /%[\da-f]{2}/i, context);
        }

        const [, host] = /^https:\/\/([^/]*?)(:\d+)?\//.exec(whole) ?? [];
        if (host === undefined) return;
        const [, cut, end] = /^(?:https:\/\/)?(…?)([^/]*?)(:\d+)?(\/|$)/.exec(shown);
        assert.ok(cut ? host.endsWith(end) : host === end, context);
      });
    });
  });
}
