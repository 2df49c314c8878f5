// The law of the tag `url`, with whatwg-url as the judge. Cases and outcomes are those of outcomes.cjs.
//
// The template is parsed with a harmless marker for each value. That shows its shape, and where each
// value stands. The result must parse to the same shape, with the values where the markers were.

import assert from "node:assert/strict";
import oracle from "whatwg-url";
import { same } from "../support/seeded.mjs";

const { URL, URLSearchParams, percentDecodeString } = oracle;

const PAGE = "https://page.test/1/2/3/4/5/6/7/8?q";

/** A link with a scheme is absolute, though a browser reads "https:a" as relative on an https page. */
const follow = (link) =>
  URL.parse(link) ?? URL.parse(link, /^[\0- ]*https:/i.test(link) ? "" : PAGE);

const decode = (text) => Buffer.from(percentDecodeString(text)).toString("latin1");
const bytesOf = (value) => Buffer.from(String(value)).toString("latin1");

/** Each component, cut into its pieces and decoded to bytes. */
function shapeOf(url) {
  return {
    protocol: [url.protocol],
    credentials: [url.username, url.password].map(decode),
    labels: url.hostname.split("."),
    port: [url.port || ({ "http:": "80", "https:": "443" }[url.protocol] ?? "")],
    // A file URL writes the drive "C|" as "C:", which changes the template's text and not the value.
    segments: url.pathname.replaceAll("|", ":").split("/").map(decode),
    parameters: url.search
      .slice(1)
      .split("&")
      .filter(Boolean)
      .map((pair) => pair.split("=").map((text) => decode(text.replaceAll("+", " ")))),
    hash: [decode(url.hash.slice(1))],
  };
}

/** The base's path and the template's are joined with one slash. */
function join(href, rest) {
  if (/^[\t\n]*(?:[?#]|[\0- ]*$)/.test(rest)) return href + rest;
  const slash = new URL(href).pathname.endsWith("/") ? "" : "/";
  return href + slash + rest.replace(/^[\t\n/]+/, "");
}

/** The template with a marker for each scalar, and what each marker stands for. */
function mark({ texts, values }) {
  const meanings = new Map();
  const hasBase = values.length > 0 && /^[\0- ]*$/.test(texts[0]);
  function marker(value) {
    const name = `zq${meanings.size}qz`;
    meanings.set(name, value?.url ? new URL(value.url).href : value);
    return name;
  }
  let text = hasBase ? "" : texts[0];
  for (const [i, value] of values.entries()) {
    if (Array.isArray(value)) text += value.map(marker).join("/");
    else if (value?.params)
      text += [...new URLSearchParams(value.params)]
        .map((pair) => pair.map(marker).join("="))
        .join("&");
    else if (i > 0 || !hasBase) text += marker(value);
    text += texts[i + 1];
  }
  return { text: hasBase ? join(new URL(values[0].url).href, text) : text, meanings };
}

const MARKER = /zq\d+qz/g;

/** No marker is a port, so there the values are put in as they are. */
function fillPort(text, meanings) {
  const found =
    /^([\0- ]*(?:[a-z][\w.+-]*:[/\\]*|[/\\]{2,})[^/?#]*:)((?:\d|zq\d+qz)+)(?![^\0- /\\?#])/i.exec(
      text.replace(/[\t\n]/g, ""),
    );
  if (!found) return { text };
  const port = found[2].replace(MARKER, (name) => {
    const value = meanings.get(name);
    meanings.delete(name);
    return value;
  });
  return { text: found[1] + port + found.input.slice(found[0].length), port };
}

/** Says what became of the case: it was "written", "refused", or has an "invalid" template. */
export function judge(each, outcome) {
  if (outcome.error) {
    assert.match(outcome.error, /^TypeError: Value \d+ of the URL template /);
    return "refused";
  }
  const input = { ...each, outcome };
  if (each.values.length === 0) same(outcome, each.texts[0], input);
  const { text, meanings } = mark(each);
  const filled = follow(text) ? { text } : fillPort(text, meanings);
  const template = follow(filled.text);
  const result = follow(outcome);
  // The template's own text is trusted, and may be no URL whatever the values.
  if (!template) {
    const harmless = each.values.map((value) => value?.url ?? "8");
    same(!!result || !!follow(String.raw({ raw: each.texts }, ...harmless)), false, input);
    return "invalid";
  }
  if (each.values.length > 0) same(/^(?:javascript|data):/.test(template.protocol), false, input);

  // A marker that is still here at the end is a value that cannot be read back.
  const unread = new Set(meanings.keys());
  const fill = (piece) =>
    Array.isArray(piece)
      ? piece.map(fill)
      : piece.replace(MARKER, (name) => {
          const value = meanings.get(name);
          same(/^(?:string|number|boolean)$/.test(typeof value), true, input);
          same(String(value).isWellFormed(), true, input);
          unread.delete(name);
          return bytesOf(value);
        });
  const shape = shapeOf(template);
  const expected = Object.fromEntries(
    Object.entries(shape).map(([name, list]) => [name, fill(list)]),
  );
  const actual = shapeOf(result);
  for (const each of [expected, actual])
    each.labels = each.labels.map((label) => label.toLowerCase());
  if (filled.port) expected.port = [filled.port];
  same(actual, expected, input);
  same([...unread], [], input);

  const domain = shape.labels.join(".").replace(/\.$/, "").split(".");
  const fixed = [
    ...shape.protocol,
    ...domain.slice(/^(?:test|localhost)$/.test(domain.at(-1)) ? -1 : -2),
  ];
  same(fixed.join().match(MARKER), null, input);
  for (const name of ["labels", "segments"]) {
    const emptied = shape[name].filter((piece, i) => piece !== "" && actual[name][i] === "");
    same(emptied, [], input);
  }
  return "written";
}
