// `evergreen-url/display` on every engine, and the order in which Chromium draws its results.

import assert from "node:assert/strict";
import { join } from "node:path";
import * as display from "../../dist/display.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { AT_HOME, SUSPECT_HOSTS } from "../display/examples.mjs";
import { assertLaw, generateURL } from "../display/laws.mjs";
import { WORDS } from "../display/words.mjs";
import outcomesOf from "../support/outcomes.cjs";
import { repeat, same } from "../support/seeded.mjs";
import { CHROMIUM, launchChromium } from "../../scripts/support/chromium.mjs";
import { ENGINES } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { outcomesOn } from "./outcomes.mjs";

/** Past the stack that MuJS has for a regular expression. */
const long = (text) => text.repeat(3000);

const hosts = [
  ...Object.values(SUSPECT_HOSTS).flat(),
  ...AT_HOME,
  ...WORDS.map(({ words }) => `${words.join(".")}.com`),
  `a${"一".repeat(1500)}.com`,
  "𠮷野家.𠜎a.jp",
  "a b",
];
const cases = [
  ...hosts.map((host) => ["checkHost", host]),
  ["displayURL", `https://${long("a.")}xn--9ca/${long("%C3%A9%20%")}`],
  ["displayURL", `https://א.א/${long("-")}א`, { maxLength: 2000 }],
  ["displayURL", "https://𠜎𠜎𠜎/", { maxLength: 4 }],
];
repeat(400, (random) => {
  const href = generateURL(random);
  const options = {
    scheme: random.oneIn(2),
    isolate: random.oneIn(2),
    maxLength: 1 + random.below(60),
  };
  cases.push(["displayURL", href], ["displayURL", href, options]);
});

for (const [name, engine] of Object.entries(ENGINES)) {
  // To show a URL is to make text that is not ASCII.
  if (engine.cannotTake?.test("é")) continue;
  describeWith(engine.command, `showing URLs on ${name}`, () => {
    it("keeps the law, and gives the same answers (seeded)", async () => {
      const outcomes = await outcomesOn(engine, "dist/display.mjs", cases);
      const expected = outcomesOf(display, cases);
      for (const [i, [call, input, options]] of cases.entries()) {
        if (call === "displayURL" && !options) assertLaw(input, outcomes[i]);
        same(outcomes[i], expected[i], cases[i]);
      }
    });
  });
}

describeWith(CHROMIUM, "right-to-left URLs in Chromium", () => {
  const HOSTS = ["example.com", "10.0.0.1", "אתר.co.il", "אתר.ישראל", "www.موقع.مصر", "موقع.مصر."];
  const RESTS = [
    "/",
    "/בנק.קום",
    "/مقالة/bank.com",
    "/1.2.3.4/א",
    "/a/א",
    ":81/",
    "/(א)?ب=١",
    "/%20א",
    "/١٢",
  ];
  const urls = HOSTS.flatMap((host) => RESTS.map((rest) => `https://${host}${rest}`));
  const shown = (options) =>
    [true, false].flatMap((scheme) =>
      urls.map((url) => display.displayURL(url, { ...options, scheme })),
    );
  let browser, page;

  before(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
  });

  after(() => browser.close());

  /** Those of `texts` in which something after the host is drawn to the left of any of the host. */
  function disordered(texts, dir, around = "") {
    return page.evaluate(
      ([texts, dir, around]) => {
        document.body.replaceChildren();
        return texts.filter((text) => {
          const line = document.body.appendChild(document.createElement("div"));
          Object.assign(line, { dir, textContent: `${around} ${text} ${around}` });
          line.style.whiteSpace = "pre";
          const lefts = text.split("").map((_, i) => {
            const range = new Range();
            range.setStart(line.firstChild, around.length + 1 + i);
            range.setEnd(line.firstChild, around.length + 2 + i);
            const { left, width } = range.getBoundingClientRect();
            return width > 0 ? [left] : [];
          });
          const hostEnd = /^\u2066?(https:\/\/)?[^:/]*/.exec(text)[0].length;
          return (
            Math.max(...lefts.slice(0, hostEnd).flat()) > Math.min(...lefts.slice(hostEnd).flat())
          );
        });
      },
      [texts, dir, around],
    );
  }

  const screenshot = (name) =>
    page.screenshot({ path: join(ROOT, `.cache/screenshots/${name}.png`), fullPage: true });

  it("would have the path first if all were decoded, or in right-to-left text", async () => {
    assert.ok((await disordered(urls, "ltr")).includes("https://אתר.ישראל/1.2.3.4/א"));
    assert.ok((await disordered(shown(), "rtl")).includes("https://example.com/مقالة/bank.com"));
  });

  it("has the host first in a left-to-right element", async () => {
    assert.deepEqual(await disordered(shown(), "ltr"), []);
    await screenshot("display-ltr");
  });

  it("has the host first in any text, when isolated", async () => {
    for (const options of [{ maxLength: 16 }, {}])
      for (const dir of ["ltr", "auto", "rtl"])
        assert.deepEqual(await disordered(shown({ ...options, isolate: true }), dir, "שלום"), []);
    await screenshot("display-isolated");
  });
});
