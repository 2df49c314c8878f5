// The playground in Chromium. Screenshots are left in .cache/screenshots.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { URL } from "../../dist/index.mjs";
import { generateAbsoluteURL } from "../../build/lib/conformance/diff/generate.js";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { repeat } from "../support/seeded.mjs";
import { CHROMIUM, launchChromium } from "../../scripts/support/chromium.mjs";
import { describeWith } from "../support/describe-with.mjs";

describeWith(CHROMIUM, "the playground", () => {
  let server, address, browser, page, problems;

  before(async () => {
    server = spawn(process.execPath, ["scripts/playground.mjs"], {
      cwd: ROOT,
      env: { ...process.env, PORT: "0" },
    });
    [address] = /http:\S+/.exec(await once(server.stdout, "data"));
    browser = await launchChromium();
  });

  after(async () => {
    server.kill();
    await browser.close();
  });

  beforeEach(async () => {
    page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
    problems = [];
    page.on("pageerror", (error) => problems.push(error));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    await page.goto(address);
  });

  afterEach(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });

  const rowsOf = (id) =>
    page.$$eval(`#${id} tbody tr`, (rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
  const fields = () => Promise.all(["#url", "#base", "#pattern"].map((id) => page.inputValue(id)));
  const labelled = () =>
    page.$$eval("#result [data-name]", (parts) =>
      parts.map((part) => `${part.dataset.name} ${part.textContent}`),
    );

  it("shows every section for what is typed", async () => {
    await page.fill("#url", "//u:p@Bücher.test:81/a b?q=x+y#f");
    await page.fill("#base", "https://h.test/");
    assert.deepEqual(await labelled(), [
      "scheme https",
      "username u",
      "password p",
      "host xn--bcher-kva.test",
      "port 81",
      "path /a%20b",
      "query q=x+y",
      "fragment f",
    ]);
    assert.deepEqual(await rowsOf("host"), [
      ["Kind", "domain"],
      ["ASCII", "xn--bcher-kva.test"],
      ["Unicode", "bücher.test"],
    ]);
    assert.deepEqual(await rowsOf("params"), [["q", "x y"]]);
    assert.deepEqual(await page.locator("#errors mark").allTextContents(), ["@", " "]);
    assert.deepEqual(await page.locator("#errors a").allTextContents(), [
      "invalid-credentials",
      "invalid-URL-unit",
    ]);
    assert.deepEqual(
      (await rowsOf("states")).filter(([, consumed]) => consumed),
      [
        ["relative", "/"],
        ["relative slash", "/"],
        ["authority", "u:p@"],
        ["host", "Bücher.test:"],
        ["port", "81"],
        ["path start", "/"],
        ["path", "a b?"],
        ["query", "q=x+y#"],
        ["fragment", "f"],
      ],
    );
    assert.equal(await page.textContent("#browser p"), "This browser agrees.");
  });

  it("shows the URL as a person should see it, with the reasons", async () => {
    const lines = () => page.locator("#display p, #display li").allTextContents();
    assert.deepEqual(await lines(), ["https://bücher.example:8443/my%20file?q=café&n=1#top"]);
    await page.getByRole("button", { name: "Look-alike" }).click();
    assert.deepEqual(await lines(), [
      "https://xn--pple-43d.example/café",
      "The host may be a disguise.",
      'mixed-scripts: The label "xn--pple-43d" mixes scripts that are not written together.',
    ]);
    await page.fill("#url", "app://xn--pple-43d%20/%3Cb%3E");
    assert.deepEqual(await lines(), ["app://xn--pple-43d%20/<b>"]);
    await page.getByRole("button", { name: "Invalid" }).click();
    assert.deepEqual(await lines(), ["There is no URL to show."]);
  });

  it("cuts any href into its own components", async () => {
    const inputs = [
      "a:?",
      "a:/?#",
      "a:a:a",
      "a://a:a@a/a?a#a",
      "http://1:1@1:1",
      "a:/.//",
      "a://",
      "a:???#",
      "a:#?#",
    ];
    repeat(400, (random) => inputs.push(generateAbsoluteURL(random).replaceAll("\r", "")));
    const shown = await page.evaluate(
      (inputs) =>
        inputs.map((input) => {
          const field = document.getElementById("url");
          field.value = input;
          field.dispatchEvent(new Event("input"));
          const text = (selector) => document.querySelector(selector)?.textContent ?? "";
          return [".href", '[data-name="host"]', '[data-name="path"]', '[data-name="query"]'].map(
            text,
          );
        }),
      inputs,
    );
    const urls = inputs.map((input) => URL.parse(input));
    assert.deepEqual(
      shown,
      urls.map((url) =>
        url ? [url.href, url.hostname, url.pathname, url.search.slice(1)] : ["", "", "", ""],
      ),
    );
  });

  it("says why the input or the base is no URL", async () => {
    await page.getByRole("button", { name: "Invalid" }).click();
    assert.match(await page.textContent("#result"), /not a URL. The port is above 65535/);
    assert.deepEqual((await rowsOf("states")).at(-1), ["port", "failure"]);
    await page.fill("#base", "nonsense");
    assert.match(await page.textContent("#result"), /^The base is not a URL/);
  });

  it("marks where the browser differs", async () => {
    await page.evaluate(() =>
      Object.defineProperty(window.URL.prototype, "port", { get: () => "1" }),
    );
    await page.fill("#url", "https://h.test/");
    assert.deepEqual(await page.locator(".differs th").allTextContents(), ["port"]);
  });

  it("shares its input by a link", async () => {
    await page.fill("#url", "a b&base=x\n#é");
    await page.fill("#base", "https://h.test/?");
    await page.fill("#pattern", "/:a+&url=#*");
    await page.click("#copy");
    await page.getByText("Copied.").waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto("about:blank");
    await page.goto(link);
    assert.deepEqual(await fields(), ["a b&base=x\n#é", "https://h.test/?", "/:a+&url=#*"]);
  });

  it("opens a link of version 1, which has no pattern, and writes the same link", async () => {
    const fragment = "#url=..%2Fa+b&base=https%3A%2F%2Fh.test%2Fc%2F";
    await page.goto("about:blank");
    await page.goto(address + fragment);
    assert.deepEqual(await fields(), ["../a b", "https://h.test/c/", ""]);
    assert.equal(await page.textContent(".href"), "https://h.test/a%20b");
    assert.equal(await page.getAttribute("#share", "href"), fragment);
  });

  it("shows the groups that a pattern finds", async () => {
    assert.equal(await page.textContent("#groups p"), "The URL matches.");
    await page.getByRole("button", { name: "Deep link" }).click();
    await page.fill("#url", "https://shop.example/products/42");
    assert.deepEqual(await rowsOf("groups"), [
      ["pathname", "/:lang(en|fr)?/products/:id(\\d+)", "lang = absentid = 42"],
    ]);
    await page.fill("#pattern", "https://:name.example/*");
    assert.deepEqual(await rowsOf("groups"), [
      ["hostname", ":name.example", "name = shop"],
      ["pathname", "/*", "0 = products/42"],
    ]);
  });

  it("says which components do not match, and why a pattern is wrong", async () => {
    await page.fill("#url", "https://h.test:81/a");
    await page.fill("#pattern", "https://h.test/b");
    assert.equal(await page.textContent("#groups p"), "The URL does not match.");
    assert.deepEqual(await rowsOf("groups"), [
      ["port", "empty", "81"],
      ["pathname", "/b", "/a"],
    ]);
    await page.fill("#pattern", "/<b>/:a/:a");
    assert.match(await page.textContent("#groups"), /^Invalid pathname pattern "\/<b>.* twice$/);
  });

  it("works by keyboard", async () => {
    for (const key of ["Tab", "Tab", "Control+a", "a", ":", "b"]) await page.keyboard.press(key);
    assert.deepEqual(await labelled(), ["scheme a", "path b"]);
    for (const key of ["Tab", "Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    assert.equal(await page.textContent(".href"), "https://example.com/docs/img/logo.png?v=2");
  });

  it("shows input only as text", async () => {
    const markup = '<img src=x onerror="alert(1)">';
    await page.fill("#url", `javascript:${markup}?${markup}=\u202e`);
    assert.deepEqual(await rowsOf("params"), [["<img src", `x onerror="alert(1)">=U+202E`]]);
    assert.equal(
      await page.locator('img, a:not([href^="https://url.spec.whatwg.org/"]):not(#share)').count(),
      0,
    );
  });

  for (const [device, width] of [
    ["desktop", 1100],
    ["phone", 340],
  ]) {
    it(`fits a ${device}, in light and dark`, async () => {
      await page.setViewportSize({ width, height: 700 });
      const backgrounds = [];
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        await page.screenshot({
          path: join(ROOT, `.cache/screenshots/${device}-${colorScheme}.png`),
          fullPage: true,
        });
        backgrounds.push(
          await page.evaluate(() => getComputedStyle(document.body).backgroundColor),
        );
      }
      assert.notEqual(backgrounds[0], backgrounds[1]);
      await page.fill(
        "#url",
        `https://xn--${"h".repeat(300)}/${"^".repeat(300)}?${"k".repeat(300)}`,
      );
      for (const pattern of ["/:path", "/other", `/${"a".repeat(300)}{`]) {
        await page.fill("#pattern", pattern);
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      }
    });
  }
});
