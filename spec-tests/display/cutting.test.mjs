import assert from "node:assert/strict";
import { displayURL } from "evergreen-url/display";
import { repeat, same } from "../support/seeded.mjs";
import { DISGUISED_URLS } from "./examples.mjs";

function assertCuts(input, cuts, options) {
  for (const [maxLength, shown] of Object.entries(cuts))
    same(displayURL(input, { ...options, maxLength: Number(maxLength) }), shown, maxLength);
}

/** Each result that some `maxLength` gives. */
function allCuts(input, options) {
  return Array.from({ length: displayURL(input, options).length }, (_, i) => {
    const shown = displayURL(input, { ...options, maxLength: i + 1 });
    assert.ok(shown.length <= i + 1, shown);
    return shown;
  });
}

/** Each is one character to a reader. */
const CLUSTERS = [
  ..."a é 日 😀 🇩🇪 🇫🇷 👍🏽 e\u0301 e\u0323\u0302 a\u0340 1\u20e3 か\u3099 ｶﾞ कि क्षि น้ำ".split(" "),
  "한".normalize("NFD"),
  "\u{11013}\u{11038}",
];

describe("displayURL with maxLength", () => {
  it("cuts the path's end, and then the host's start", () => {
    assertCuts("https://bank.com.evil.example/a/b?c", {
      Infinity: "https://bank.com.evil.example/a/b?c",
      35: "https://bank.com.evil.example/a/b?c",
      34.9: "https://bank.com.evil.example/a/b…",
      31: "https://bank.com.evil.example/…",
      30: "https://…com.evil.example/…",
      23: "https://…evil.example/…",
      22: "…com.evil.example/…",
      15: "…evil.example/…",
      13: "…evil.example",
      12: "…example",
      5: "…mple",
      1: "…",
    });
    assertCuts(
      "https://a.b.example.:81/cd",
      { 19: "a.b.example.:81/cd", 16: "…b.example.:81/…" },
      { scheme: false },
    );
  });

  it("never makes one registrable domain of another", () => {
    assertCuts("https://not-really-example.com/", {
      22: "not-really-example.com",
      21: "…com",
      12: "…com",
    });
  });

  it("hides no scheme but https", () => {
    assertCuts("http://www.example.com/path", {
      21: "http://…example.com/…",
      19: "http://…example.com",
    });
    assertCuts("a-very-long-scheme://bank.com/", { 12: "a-very-long…" });
    assertCuts("javascript:alert(1)", { 14: "javascript:al…", 5: "java…" });
    assertCuts("a:/.//bank.com", { 8: "a:/.//b…" });
  });

  it("splits no surrogate pair, no escape, and no character's escapes", () => {
    assertCuts("a:/😀%20%E2%80%8Bbc", {
      5: "a:/…",
      6: "a:/😀…",
      8: "a:/😀…",
      17: "a:/😀%20…",
      18: "a:/😀%20%E2%80%8B…",
    });
    assertCuts("a:/%B0%B0%B0%B0", { 11: "a:/%B0%B0…" });
    assertCuts("a://éé", { 14: "a://…%C3%A9", 10: "a://…" });
  });

  it("cuts the destination of a URL with no host from its start, or leaves it out", () => {
    assertCuts("blob:https://bank.com.evil.example/id-1", {
      38: "blob:https://bank.com.evil.example/id…",
      35: "blob:…bank.com.evil.example/…",
      22: "blob:…evil.example/…",
      7: "blob:…",
      4: "blo…",
    });
    assertCuts("mailto:a@bank.com.evil.example", {
      20: "mailto:…evil.example",
      18: "mailto:…example",
    });
    assertCuts("mailto:someone@h.test?bcc=x", {
      23: "mailto:someone@h.test?…",
      21: "mailto:…h.test?…",
    });
    assertCuts("mailto:a@h.test,b@h.test", { 23: "mailto:…" });
    assertCuts("tel:+1-900-555-0100", { 18: "tel:…" });
    assertCuts("data:text/plain,hello", { 19: "data:text/plain,he…" });
  });

  it("ends no cut inside a name with dots, where that may be a host", () => {
    assertCuts("https://r.test/?to=https://bank.com.evil.example/a", {
      49: "https://r.test/?to=https://bank…",
      36: "https://r.test/?to=https://bank…",
    });
    assertCuts("file:///a/report.pdf.exe", { 21: "file:///a/report…" });
    assertCuts("https://h.test/wiki/St._Louis", { 27: "https://h.test/wiki/St._Lo…" });
  });

  it("never shows the bank's name without the destination's, in any kind of URL", () => {
    for (const input of DISGUISED_URLS)
      for (const scheme of [true, false])
        for (const shown of allCuts(input, { scheme }))
          assert.ok(!/bank\./.test(shown) || /evil\.example/.test(shown), `${input} as ${shown}`);
  });

  it("cuts only between what a reader takes for characters (seeded)", () => {
    repeat(200, (random) => {
      const start = random.pick(["https://h.test/", "a://h?", "a:/", "data:,", "mailto:a#"]);
      const clusters = random.several(2, 6, () => random.pick(CLUSTERS));
      const expected = clusters.map((_, i) => `${start}${clusters.slice(0, i).join("")}…`);
      const cuts = new Set(allCuts(start + clusters.join("")).slice(start.length, -1));
      // The ellipsis takes the room of a last character of one code unit.
      same([...cuts], clusters.at(-1).length > 1 ? expected : expected.slice(0, -1), clusters);
    });
  });

  it("parts no mark from its letter in a host, and keeps the slash after a host", () => {
    assertCuts("https://किताब", { 4: "…ताब", 3: "…ब" }, { scheme: false });
    assertCuts("https://h.test/\u0301\u0301ab", { 17: "https://h.test/…" });
  });
});
