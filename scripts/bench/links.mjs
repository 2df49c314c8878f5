// The benchmarks' inputs, all made from real links.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import qs from "qs";
import oracle from "whatwg-url";
import { readText } from "../../build/lib/cli/files.js";
import { Random } from "../../build/lib/conformance/diff/random.js";
import { ROOT } from "../support/test-data.mjs";

const LINKS_PER_HOST = 400;
const ITEMS = 3000;

const INTERNATIONAL_LABELS =
  "bücher münchen café mañana пример ελλάδα 例え 中文网 한국 भारत ไทย İstanbul".split(" ");
const WORDS = "q page sort id lang ref utm_source filter token limit".split(" ");
const BASE64 = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"];
const VALUES = [
  "1",
  "42",
  "en",
  "newest",
  "true",
  "hello world",
  "a&b=c",
  "café",
  "2026-01-31",
  "docs/intro",
  "x7Kp2Qm9",
];

const PHRASES = [
  "hello world",
  "Café au lait",
  "São Paulo",
  "New York City",
  "München Hauptbahnhof",
];

function markdownLinks() {
  const folder = join(ROOT, "node_modules");
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".md"))
    .sort()
    .flatMap((file) => [
      ...readFileSync(join(folder, file), "utf8").matchAll(/\]\(([^\s)]+)|^\[.+?\]: +(\S+)/gm),
    ])
    .map((match) => match[1] ?? match[2]);
}

function shuffled(items, random) {
  return items
    .map((item) => [random.below(2 ** 30), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
}

function capForEachHost(links) {
  const counts = new Map();
  return links.filter((link) => {
    const { host } = new oracle.URL(link);
    counts.set(host, (counts.get(host) ?? 0) + 1);
    return counts.get(host) <= LINKS_PER_HOST;
  });
}

/** Each gives a link one thing to normalize. */
const SPOILERS = [
  (url) => `${url.origin.toUpperCase()}${url.pathname}${url.search}${url.hash}`,
  (url) => ` ${url.origin}/my files${url.pathname}${url.search}${url.hash} `,
  (url) => `${url.origin}/a/./b/../..${url.pathname}${url.search}${url.hash}`,
  (url) => `${url.origin}/café/日本${url.pathname}${url.search}${url.hash}`,
  (url) =>
    `${url.protocol}//${url.hostname}:${url.protocol === "https:" ? 443 : 80}${url.pathname}${url.search}${url.hash}`,
];

/** Paths and queries of real links, in the other kinds of URL that programs parse. */
const KINDS = {
  origins: (url) => url.origin,
  deepLinks: (url, i, random) =>
    random.pick([
      `myapp://open/item/${i}?ref=${random.pick(WORDS)}`,
      `com.example.app://${random.pick(WORDS)}${url.pathname}`,
      `wss://${url.host}/socket/${i}?transport=websocket`,
    ]),
  addresses: (url, i, random) =>
    `http://192.168.${random.below(4)}.${1 + (i % 254)}:${random.pick([8081, 3000, 19000])}${url.pathname}${url.search}`,
  files: (url, i) =>
    `file:///${i % 4 === 0 ? "C:/Users" : "home"}/me/${url.hostname}${url.pathname}`,
  connections: (url, i, random) =>
    `${random.pick(["postgres", "mysql", "redis", "amqp"])}://app:pw${i}@db${i % 10}.internal:${5432 + (i % 100)}/${random.pick(WORDS)}`,
  opaque: (url, i, random) =>
    random.pick([
      `mailto:user${i}@${url.hostname}`,
      `urn:isbn:${9780000000000 + i}`,
      `node:${random.pick(WORDS)}`,
    ]),
  signed(url, i, random) {
    const token = (length) => random.several(length, length, () => random.pick(BASE64)).join("");
    const start = `${url.origin}${url.pathname}?Expires=${1790000000 + i}&Key=${token(20)}%2F${token(8)}&Signature=`;
    return start + token(Math.max(700 - start.length, 0));
  },
};

/** An object such as a search form sends, from at least two pairs. */
function nest([first, second, ...rest]) {
  return {
    [first[0]]: first[1],
    where: { [second[0]]: { in: rest.map(([, value]) => value), eq: second[1] } },
    rows: rest.slice(0, 2).map(([name, value]) => ({ name, value })),
  };
}

/** `file` holds one link a line. Without it, links come from the dev dependencies' Markdown. */
export async function makeInputs(file) {
  const random = new Random(1);
  const found = file
    ? (await readText(file)).split("\n").map((line) => line.trim())
    : markdownLinks();
  const links = shuffled([...new Set(found)], random);
  const absolute = capForEachHost(
    links.filter((link) => /^https?:/.test(link) && oracle.URL.canParse(link)),
  ).slice(0, ITEMS);
  if (absolute.length === 0) throw new Error(`${file} has no http or https link`);

  const parsed = absolute.map((link) => new oracle.URL(link));
  const references = links.filter(
    (link) =>
      link !== "" && !/^[a-z][a-z0-9+.-]*:/i.test(link) && oracle.URL.canParse(link, absolute[0]),
  );
  const pairs = absolute.map(() =>
    random.several(2, 8, () => [
      random.pick(WORDS),
      random.oneIn(3) ? String(random.below(1e6)) : random.pick(VALUES),
    ]),
  );
  const queries = pairs.map((list) => String(new oracle.URLSearchParams(list)));
  return {
    absolute,
    relative: absolute.map((base, i) => [
      references[i % references.length] ?? random.pick(parsed).pathname,
      base,
    ]),
    unnormalized: parsed.map((url, i) => SPOILERS[i % SPOILERS.length](url)),
    international: parsed.map(
      (url, i) =>
        `https://${random.pick(INTERNATIONAL_LABELS)}${i}.${url.hostname.split(".").at(-1)}/`,
    ),
    edits: absolute.map((link, i) => [
      link,
      random.pick(parsed).pathname,
      queries[i],
      `section-${i}`,
    ]),
    queries,
    pairs,
    flatObjects: pairs.map(Object.fromEntries),
    textObjects: pairs.map((list, i) =>
      Object.fromEntries(
        list.map(([name], j) => [
          name,
          (i + j) % 4 ? PHRASES[(i * 7 + j) % PHRASES.length] : absolute[(i + j) % absolute.length],
        ]),
      ),
    ),
    nestedQueries: pairs.map((list) => qs.stringify(nest(list), { encodeValuesOnly: true })),
    withQueries: parsed.map((url, i) => `${url.origin}${url.pathname}?${queries[i]}`),
    ...Object.fromEntries(
      Object.entries(KINDS).map(([name, make]) => [
        name,
        parsed.map((url, i) => make(url, i, random)),
      ]),
    ),
  };
}
