// Whole links, absolute or relative. They are cut at "?" and "#", never parsed or normalized.

import { indexBefore } from "../../infra/strings.js";
import { entriesOf, sorted, type Data, type Entry } from "../entries.js";
import { checkPairCount } from "../errors.js";
import { locate } from "../keys.js";
import { getMember } from "../objects.js";
import type { LinkOptions, WithQueryOptions } from "../options.js";
import { readPairs } from "../read/pairs.js";
import { parse } from "../read/parse.js";
import type { Parsed } from "../schema-types.js";
import { settle, type Settings } from "../settings.js";
import { endsInAppend, pathId } from "../steps.js";
import { transforming } from "../transform.js";
import { pairWriter } from "../write/pairs.js";
import { pathOfEntry, write } from "../write/writer.js";
import { Table } from "./table.js";

/** A string, or a `URL` of any implementation. */
export type Link = string | { readonly href: string };

interface LinkParts {
  base: string;
  query: string;
  fragment: string;
}

/**
 * Cuts a link into three parts that add up to it, so the last two keep their "?" and "#".
 *
 *     splitLink("/s?q=x#f"); // { base: "/s", query: "?q=x", fragment: "#f" }
 */
export function splitLink(link: Link): LinkParts {
  const text = link && typeof link !== "string" ? getMember(link, "href") : link;
  if (typeof text !== "string") throw new TypeError("The link must be a string or a URL");
  const queryEnd = indexBefore(text, "#", 0, text.length);
  const baseEnd = indexBefore(text, "?", 0, queryEnd);
  return {
    base: text.slice(0, baseEnd),
    query: text.slice(baseEnd, queryEnd),
    fragment: text.slice(queryEnd),
  };
}

/** A hash route is a link of its own, after the "#". */
function splitAtQuery(link: Link, { hashRoute }: Settings): LinkParts {
  const page = splitLink(link);
  if (!hashRoute) return page;
  const { base, query, fragment } = splitLink(page.fragment.slice(1));
  return { base: `${page.base}${page.query}#${base}`, query, fragment };
}

/**
 * Reads the query of a whole link.
 *
 *     parseLink("https://h.test/s?q=x#f"); // { q: "x" }
 */
export function parseLink<O extends LinkOptions = Record<never, never>>(
  link: Link,
  options?: O & LinkOptions,
): Parsed<O> {
  return parse<O>(splitAtQuery(link, settle(options)).query, options);
}

/**
 * Sets parameters on a link. Undefined removes one. All else keeps its spelling and its place.
 *
 *     withQuery("/s?t=%7e#h", { q: "a b" }); // "/s?t=%7e&q=a+b#h"
 *
 * `transform` also sees the pairs that are already there, and so can strip them.
 */
export function withQuery(link: Link, params: Data, options?: WithQueryOptions): string {
  const settings = settle(options, "link");
  const { base, query, fragment } = splitAtQuery(link, settings);
  const before = query.slice(1);
  const after = editQuery(before, sorted(entriesOf(params), settings), settings);
  if (after !== before) return base + (after && `?${after}`) + fragment;

  // A link that is not changed keeps a lone "?", and gains no "#".
  const whole = splitLink(link);
  return whole.base + whole.query + whole.fragment;
}

type Pair = Entry<string | null>;

/** The entries that set one place. They are written where the first pair that they replace was. */
interface Replacement {
  entries: Entry[];
  isWritten: boolean;
}

function editQuery(query: string, entries: Entry[], settings: Settings): string {
  const replacements = new Table<Replacement>();
  const ownReplacements = entries.map((entry) => {
    const path = pathOfEntry(entry.key, settings);
    const id = pathId(endsInAppend(path) ? path.slice(0, -1) : path);
    const replacement =
      replacements.get(id) ?? replacements.set(id, { entries: [], isWritten: false });
    replacement.entries.push(entry);
    return replacement;
  });

  const texts: string[] = [];
  let count = 0;
  for (const text of query ? query.split(settings.separator) : []) {
    const pairs: Pair[] = [];
    readPairs(text, settings, (key, value) => {
      checkPairCount(++count, key, settings);
      pairs.push({ key, value });
    });

    const replacement =
      text && !settings.append ? replacementFor(pairs[0], replacements, settings) : undefined;
    if (replacement?.isWritten) continue;
    const edited = replacement
      ? write(replacement.entries, settings)
      : transformed(text, pairs, settings);
    if (replacement) replacement.isWritten = true;
    if (edited || !text) texts.push(edited);
  }

  const unwritten = entries.filter((_, i) => !ownReplacements[i].isWritten);
  const added = write(unwritten, settings);
  if (added) {
    // A trailing separator is there to be used.
    if (texts[texts.length - 1] === "") texts.pop();
    texts.push(added);
  }
  return texts.join(settings.separator);
}

/** Setting a key replaces the pairs of that key, and all that are nested under it. */
function replacementFor(
  { key, value }: Pair,
  replacements: Table<Replacement>,
  settings: Settings,
): Replacement | undefined {
  const { path } = locate(key, value, settings);
  let replacement = replacements.get(pathId([key]));
  for (let length = 1; length <= path.length && !replacement; length++)
    replacement = replacements.get(pathId(path.slice(0, length)));
  return replacement;
}

/** `text` itself, unless `transform` changes or drops one of the pairs in it. */
function transformed(text: string, pairs: Pair[], settings: Settings): string {
  if (!settings.transform) return text;
  const results: Pair[] = [];
  const collect = transforming((key, value) => results.push({ key, value }), settings);
  for (const { key, value } of pairs) collect(key, value);
  const isKept = ({ key, value }: Pair, i: number): boolean =>
    key === pairs[i].key && value === pairs[i].value;
  if (results.length === pairs.length && results.every(isKept)) return text;

  const pieces: string[] = [];
  const add = pairWriter(pieces, settings);
  for (const { key, value } of results) add(key, value);
  return pieces.join("");
}
