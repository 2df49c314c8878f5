import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { URL } from "evergreen-url";
import { displayURL } from "evergreen-url/display";
import { URL as TheirURL } from "whatwg-url";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { inNewProcess } from "../../scripts/support/run.mjs";
import { same } from "../support/seeded.mjs";
import { describeLaws } from "./describe-laws.mjs";

/** A row with nothing after its input is shown as it is. */
function assertShown(rows, options) {
  for (const [input, shown = input] of rows) same(displayURL(input, options), shown, input);
}

describeLaws(500);

describe("displayURL", () => {
  it("takes a string or any URL object, and leaves that as it was", () => {
    const href = "https://u:p@xn--bcher-kva.example:81/%C3%A9?%C3%A9#%C3%A9";
    for (const url of [
      href,
      new URL(href),
      new TheirURL(href),
      new globalThis.URL(href),
      { href },
    ]) {
      assert.equal(displayURL(url), "https://bücher.example:81/é?é#é");
      assert.equal(url.href ?? url, href);
    }
  });

  it("refuses bad input", () => {
    assert.throws(() => displayURL("/a"), {
      name: "TypeError",
      code: "ERR_INVALID_URL",
      message: "Invalid URL input: missing-scheme-non-relative-URL",
      input: "/a",
    });
    for (const url of [undefined, null, 1, {}])
      assert.throws(() => displayURL(url), { code: "ERR_INVALID_ARG_TYPE" });
    for (const maxLength of [0, -1, 0.5, NaN, "9"])
      assert.throws(() => displayURL("a:b", { maxLength }), { code: "ERR_INVALID_ARG_VALUE" });
  });

  it("shows no credentials, and a host in Unicode only if it is the same host", () => {
    assertShown([
      ["https://bank.example@аpple.com/", "https://xn--pple-43d.com/"],
      ["app://u:p@h/", "app://h/"],
      ["file://xn--9ca/a", "file://é/a"],
      ["app://xn--9ca/"],
      ["app://%C3%A9/"],
      ["https://xn--a.xn--9ca.com/"],
      ["https://[::1]:81/?#"],
      ["app:/.//h"],
    ]);
  });

  it("decodes what can be read", () => {
    assertShown([
      ["a:/%e6%97%a5%E6%9C%AC/%F0%9F%98%80", "a:/日本/😀"],
      ["a:/%41%7E%2D%3Cb%3E%22%7B", 'a:/A~-<b>"{'],
      ["mailto:j%C3%BCrgen@example.com", "mailto:jürgen@example.com"],
      ["a:/%EF%BF%BD", "a:/\ufffd"],
      ["a:/%FF%C3%A9%C3%41%A9", "a:/%FFé%C3A%A9"],
      ["a:/100%%C3%A9", "a:/100%é"],
    ]);
  });

  it("keeps delimiters, bad bytes and all that is unseen encoded", () => {
    const unseen = "\0\t\n \x7f\x85\xa0\xad\u034f\u061c\u115f\u180e\u2003\u200b\u200d\u200f\u2028";
    const more =
      "\u202e\u2066\u2800\u3000\u3164\uf8ff\ufe0f\ufeff\uffa0\u{e0041}\u{10fffd}🔏🔐🔒🔓";
    const escapes = [
      ...[...":/?#[]@!$&'()*+,;=%\\|"].map((c) => `%${c.charCodeAt(0).toString(16)}`),
      ...[...unseen, ...more].map(encodeURIComponent),
      ..."%80 %C3 %C3x%A9 %C0%AF %E0%80%AF %ED%A0%80 %F0%9F%98 %F4%90%80%80 %FF % %4 %zz".split(
        " ",
      ),
    ];
    assertShown(escapes.map((text) => [`https://h.test/a${text}?${text}#${text}`]));
  });

  it("keeps all 66 noncharacters encoded, since XML forbids some", () => {
    const planes = Array.from({ length: 17 }, (_, plane) => plane << 16);
    const noncharacters = [
      ...Array.from({ length: 32 }, (_, i) => 0xfdd0 + i),
      ...planes.flatMap((start) => [start + 0xfffe, start + 0xffff]),
    ];
    assertShown(noncharacters.map((c) => [`a:/${encodeURIComponent(String.fromCodePoint(c))}`]));
  });

  it("makes no new escape, dot segment or drive letter", () => {
    assertShown([
      ["a:/%%34%31", "a:/%%341"],
      ["a:/%4%31"],
      ["https://h.test/a/%2%65%2%65/b"],
      ["https://h.test/%252e%252e/"],
      ["file:///%43|/a"],
      ["file:///C%7C/a"],
    ]);
  });

  it("leaves out https:// and a lone slash, if asked", () => {
    assertShown(
      [
        ["https://example.com/", "example.com"],
        ["https://example.com:81/a/", "example.com:81/a/"],
        ["https://example.com/?q", "example.com/?q"],
        ["http://example.com/", "http://example.com"],
        ["wss://example.com/a"],
        ["httpsx://example.com/"],
        ["blob:https://example.com/"],
        ["file:///"],
      ],
      { scheme: false },
    );
  });

  it("unpacks no table for a host in plain ASCII", async () => {
    // A table is a string, so unpacking one shows in calls of `charCodeAt` on it.
    const counts = await inNewProcess(
      () => {
        const { charCodeAt } = String.prototype;
        const tables = require("node:fs").readFileSync(0, "utf8");
        const { displayURL, checkHost } = require("evergreen-url/display");
        let reads = 0;
        String.prototype.charCodeAt = function (index) {
          if (tables.includes(`"${this}"`)) reads++;
          return charCodeAt.call(this, index);
        };
        displayURL("https://u@Example.com/a%20%41%C3%A9?q#f", { maxLength: 20, isolate: true });
        checkHost("example.com");
        const before = reads;
        checkHost("xn--9ca.com");
        return [before, reads];
      },
      undefined,
      {
        input: ["idna", "display"]
          .map((name) => readFileSync(join(ROOT, `lib/${name}/tables.generated.ts`), "utf8"))
          .join(""),
      },
    );
    assert.equal(counts[0], 0);
    assert.ok(counts[1] > 1000);
  });
});

describe("displayURL with right-to-left text", () => {
  const [host, ascii, path] = ["אתר.ישראל", "xn--4db2cf.xn--4dbrk0ce", "דף"];

  it("lets nothing join a host that ends in it", () => {
    assertShown([
      [`https://${host}/`],
      [`https://${host}/he/${path}`],
      [`https://אתר.co.il/${path}`],
      [`https://${host}/${path}`, `https://${host}/%D7%93%D7%A3`],
      [`https://${host}./?${path}`, `https://${host}./?%D7%93%D7%A3`],
      [`https://${host}/10.0.0.1/${path}`, `https://${ascii}/10.0.0.1/${path}`],
      [`https://${host}:81/a`, `https://${ascii}:81/a`],
    ]);
  });

  it("shows all of it when it may add bidi controls", () => {
    assertShown(
      [
        [`https://${host}:81/${path}`, `\u2066https://${host}\u200e:81/${path}\u2069`],
        ["https://example.com/", "\u2066https://example.com/\u2069"],
      ],
      { isolate: true },
    );
    assert.equal(
      displayURL(`https://${host}/${path}/a`, { isolate: true, scheme: false, maxLength: 13 }),
      `\u2066${host}\u200e/${path}…\u2069`,
    );
  });
});
