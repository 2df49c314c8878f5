// Whole links, absolute or relative. They are cut at "?" and "#", never parsed or normalized.

import { indexBefore } from "../infra/strings.js";
import { entriesOf, type Data, type Entry } from "./entries.js";
import { checkPairCount } from "./errors.js";
import type { Options, Pair } from "./options.js";
import { pairWriter, readPairs, transforming } from "./pairs.js";
import { locate, parse } from "./parse.js";
import type { Parsed } from "./schema-types.js";
import { settle, type Settings } from "./settings.js";
import { write } from "./stringify.js";

/** A string, or a `URL` of any implementation. */
export type Link = string | { readonly href: string };

/**
 * Cuts a link into three parts that add up to it, so the last two keep their "?" and "#".
 *
 *     splitLink("/s?q=x#f"); // { base: "/s", query: "?q=x", fragment: "#f" }
 */
export function splitLink(link: Link): { base: string; query: string; fragment: string } {
  const text = typeof link === "string" ? link : link && link.href;
  if (typeof text !== "string") throw new TypeError("The link must be a string or a URL");
  const queryEnd = indexBefore(text, "#", 0, text.length);
  const baseEnd = indexBefore(text, "?", 0, queryEnd);
  return {
    base: text.slice(0, baseEnd),
    query: text.slice(baseEnd, queryEnd),
    fragment: text.slice(queryEnd),
  };
}

/**
 * Reads the query of a whole link.
 *
 *     parseLink("https://h.test/s?q=x#f"); // { q: "x" }
 */
export function parseLink<const O extends Options = Record<never, never>>(
  link: Link,
  options?: O,
): Parsed<O> {
  return parse(splitLink(link).query, options);
}

export interface WithQueryOptions extends Options {
  /** Add to the parameters that are there, instead of replacing those of the same name. */
  append?: boolean;
}

/**
 * Sets parameters on a link. Undefined removes one. All else keeps its spelling and its place.
 *
 *     withQuery("/s?t=%7e#h", { q: "a b" }); // "/s?t=%7e&q=a+b#h"
 *
 * `transform` also sees the pairs that are already there, and so can strip them.
 */
export function withQuery(link: Link, params: Data, options: WithQueryOptions = {}): string {
  const settings = settle(options);
  const { base, query, fragment } = splitLink(link);
  const entries = entriesOf(params, settings);

  // By name, the entries that are yet to be written. "$" keeps clear of "__proto__".
  const pending: Record<string, Entry[] | undefined> = {};
  for (const entry of options.append ? [] : entries) (pending[`$${entry[0]}`] ||= []).push(entry);

  const after: string[] = [];
  const add = (text: string): unknown => text && after.push(text);
  let count = 0;
  for (const text of query.length > 1 ? query.slice(1).split(settings.separator) : []) {
    const pairs: Pair[] = [];
    readPairs(text, settings, (key, value) => {
      checkPairCount(++count, key, settings);
      pairs.push([key, value]);
    });
    if (pairs.length === 0) {
      after.push(text);
      continue;
    }
    const key = pairs[0][0];
    const replacements =
      pending[`$${key}`] || pending[`$${locate(key, pairs[0][1], settings)[0][0]}`];
    add(
      replacements
        ? write(replacements.splice(0, replacements.length), settings)
        : keepOrTransform(text, pairs, settings),
    );
  }

  const added = write(
    entries.filter((entry) => pending[`$${entry[0]}`]?.length !== 0),
    settings,
  );
  // A trailing separator is there to be used.
  if (added && after[after.length - 1] === "") after.pop();
  add(added);

  const text = after.join(settings.separator);
  return base + (text ? `?${text}` : query === "?" ? query : "") + fragment;
}

/** `text` itself, unless `transform` changes or drops one of the pairs in it. */
function keepOrTransform(text: string, pairs: Pair[], settings: Settings): string {
  if (!settings.transform) return text;
  const transformed: Pair[] = [];
  const collect = transforming((key, value) => transformed.push([key, value]), settings);
  for (const pair of pairs) collect(pair[0], pair[1]);
  if (JSON.stringify(transformed) === JSON.stringify(pairs)) return text;

  const texts: string[] = [];
  const add = pairWriter(texts, settings);
  for (const pair of transformed) add(pair[0], pair[1]);
  return texts.join(settings.separator);
}
