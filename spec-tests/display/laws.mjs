// What holds of `displayURL` for any input. whatwg-url is the parser that reads the result.

import assert from "node:assert/strict";
import { URL, percentDecodeString } from "whatwg-url";
import { generateAbsoluteURL } from "../../build/lib/conformance/diff/generate.js";
import { same } from "../support/seeded.mjs";
import { SUSPECT_HOSTS } from "./examples.mjs";
import { WORDS } from "./words.mjs";

const STARTS = "https:// https:// https://u:p@ http:// ws:// file:// app:// app://u@".split(" ");
const HOSTLESS = [
  "file:///",
  "app:/",
  "app:/.//",
  "mailto:",
  "mailto:a@",
  "blob:",
  "blob:https://",
];
const LABELS = [
  ...WORDS.flatMap(({ words }) => words),
  ...Object.values(SUSPECT_HOSTS).flat(),
  ..."com ru 1a xn--a xn--9ca xn--4dbrk0ce".split(" ").flatMap((label) => Array(20).fill(label)),
];
const PIECES = [
  ..."/ / / ? # & = + . .. | : \\ % % %2 %4 2 e C 1 a é א ب 😀 … \u0301".split(" "),
  ..."%2e %2E %25 %32 %34 %65 %43 %7C %20 %C3 %A9 %E2%80 %F0%9F %ED%A0%80 %C0%AF %EF%BF%BD".split(
    " ",
  ),
  ..." \u00a0\u200b\u200e\u202e\u2066\u2800\u3164\ufeff\ufdd0\uffff\u{1fffe}🔒",
  "🇩🇪",
];

function generatePiece(random) {
  if (random.oneIn(5)) return `%${random.below(0x100).toString(16).padStart(2, "0")}`;
  if (!random.oneIn(8)) return random.pick(PIECES);
  return String.fromCodePoint(
    random.below(random.pick([0x3400, 0x20000, 0x110000])),
  ).toWellFormed();
}

/** A URL that parses, as its href. */
export function generateURL(random) {
  const label = () => random.pick(LABELS);
  const encoded = (text) => URL.parse(`https://${text}`)?.host ?? text;
  const host = random.several(1, 3, () => encoded(label())).join(".");
  const start = random.oneIn(4)
    ? random.pick(HOSTLESS)
    : random.pick(STARTS) + host + random.pick(["/", "/", "/", "./", ":81/", "?"]);
  const rest = random.several(0, 10, () => generatePiece(random)).join("");
  const input = random.oneIn(5) ? generateAbsoluteURL(random) : start + rest;
  return URL.parse(input)?.href ?? generateURL(random);
}

/** Where a URL leads: each delimiter as it is, and the bytes between them. */
function placeOf(input) {
  const url = new URL(input);
  url.username = url.password = "";
  const parts = url.href.split(/([:/?#[\]@!$&'()*+,;=\\|])/);
  return {
    host: url.host,
    parts: parts.map((part) => Buffer.from(percentDecodeString(part)).toString("latin1")),
    params: [...url.searchParams],
  };
}

const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{DI}\p{NChar}\u2800🔏🔐🔒🔓]|(?! )\p{Z}/u;

/** The law: `shown`, parsed again, leads to the same place with the same parameters. */
export function assertLaw(href, shown) {
  same(placeOf(shown), placeOf(href), { href, shown });
  const { username, password } = new URL(shown);
  same(username + password, "", { href, shown });
  assert.doesNotMatch(shown, UNSEEN);
}
