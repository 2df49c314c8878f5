// The laws of `evergreen-url/relative`, with whatwg-url as the judge. Cases and their outcomes are
// those of support/outcomes.cjs.

import { parseReference } from "evergreen-url/relative";
import oracle from "whatwg-url";
import { COMPONENTS } from "../../scripts/support/components.mjs";
import { same } from "../support/seeded.mjs";
import { generateLink, generatePair, generateParts, PAGES } from "./cases.mjs";
import { judgeFormatReference } from "./format-law.mjs";

const { URL } = oracle;
const INVALID = ["TypeError", "ERR_INVALID_URL"];

/** A link with a scheme is absolute, though a browser reads "http:a" as relative on an http page. */
function follow(link, page) {
  const hasScheme = /^[\0- ]*[a-z][a-z\d+.\-\t\n\r]*:/i.test(link);
  return hasScheme ? URL.parse(link) : URL.parse(link, page);
}

/** It gives what URL gives or, from any page, leads where the base and then the reference do. */
function judgeResolve([, link, base], outcome) {
  if (URL.canParse(base))
    return same(outcome, URL.parse(link, base)?.href ?? INVALID, [link, base]);
  for (const page of PAGES) {
    const first = follow(base, page);
    const second = first && follow(link, first.href);
    if (second) same(URL.parse(outcome, page)?.href, second.href, [link, base, page, outcome]);
    else same(outcome, INVALID, [link, base]);
  }
}

/** It leads from the base to the URL, and is the whole href if their roots differ. */
function judgeRelative([, ...pair], outcome) {
  const [url, base] = pair.map((text) => URL.parse(text));
  if (!url || !base) return same(outcome, INVALID, pair);
  same(URL.parse(outcome, base)?.href, url.href, [...pair, outcome]);

  const isElsewhere = ["protocol", "username", "password", "host"].some(
    (name) => url[name] !== base[name],
  );
  if (isElsewhere) same(outcome, url.href, pair);
  else if (/^https?:/.test(url.href)) same(URL.canParse(outcome), false, pair);
  same(outcome.length <= url.href.length, true, [...pair, outcome]);
}

/** By what the link takes from its page. */
function kindOf(link) {
  const [one, other] = [PAGES[1], PAGES[3]].map((page) => follow(link, page));
  if (one.protocol === other.protocol) return "absolute";
  if (one.username === other.username) return "scheme-relative";
  return one.pathname === other.pathname ? "path-absolute" : "path-relative";
}

const FROM_HOST = ["username", "password", "host", "hostname", "port"];

/** The components that the link decides, and those that it leaves to the page. */
const COMPONENTS_BY_KIND = {
  absolute: [COMPONENTS.filter((name) => name !== "origin"), []],
  "scheme-relative": [
    ["username", "password", "hostname", "pathname", "search", "hash"],
    ["protocol"],
  ],
  "path-absolute": [
    ["pathname", "search", "hash"],
    ["protocol", ...FROM_HOST],
  ],
  "path-relative": [
    ["search", "hash"],
    ["protocol", ...FROM_HOST],
  ],
};

/** It reads a link as a page does, and its href means the same. */
function judgeParseReference([, link], outcome) {
  const url = follow(link, PAGES[0]);
  if (!url) return same(outcome, INVALID, link);
  same(outcome.kind, kindOf(link), link);
  same(parseReference(outcome.href), outcome, link);
  for (const page of PAGES)
    same(URL.parse(outcome.href, page)?.href, follow(link, page).href, [link, page]);

  const [given, absent] = COMPONENTS_BY_KIND[outcome.kind];
  for (const name of given) same(outcome[name], url[name], [link, name]);
  for (const name of absent) same(outcome[name], "", [link, name]);
}

const JUDGES = {
  resolve: judgeResolve,
  relative: judgeRelative,
  parseReference: judgeParseReference,
  formatReference: judgeFormatReference,
};

export function judge(each, outcome) {
  JUDGES[each[0]](each, outcome);
}

function generateParsed(random) {
  for (;;) {
    const link = random.oneIn(3) ? generatePair(random)[0] : generateLink(random);
    if (follow(link, PAGES[0])) return parseReference(link);
  }
}

export const GENERATORS = {
  "resolve, against an absolute base": (random) => [
    "resolve",
    generateLink(random),
    generatePair(random)[0],
  ],
  "resolve, against a link": (random) => ["resolve", generateLink(random), generateLink(random)],
  relative: (random) => ["relative", ...generatePair(random)],
  parseReference: (random) => ["parseReference", generateLink(random)],
  "formatReference, of any parts": (random) => ["formatReference", generateParts(random)],
  "formatReference, of a parsed link": (random) => ["formatReference", generateParsed(random)],
  "formatReference, of an edited link": (random) => [
    "formatReference",
    { ...generateParsed(random), ...generateParts(random) },
  ],
};
