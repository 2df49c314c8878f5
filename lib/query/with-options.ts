import { parseLink, withQuery, type Link } from "./edit/links.js";
import { update } from "./edit/update.js";
import type { Data } from "./entries.js";
import type { Pair, UpdateOptions, WithQueryOptions } from "./options.js";
import { parse, parsePairs } from "./read/parse.js";
import type { Parsed } from "./schema-types.js";
import { settle } from "./settings.js";
import { stringify } from "./write/stringify.js";

/** The module's functions, with their options already given. */
export interface Dialect<O> {
  parse(query: string | null | undefined): Parsed<O>;
  parseLink(link: Link): Parsed<O>;
  parsePairs(query: string | null | undefined): Pair[];
  stringify(data: Data): string;
  withQuery(link: Link, params: Data): string;
  update(object: object, patch: string | null | undefined): Record<string, unknown>;
}

/**
 * Binds options once. A bad option is an error here, not at the first use. The exception is an option
 * of qs or query-string that matters in one direction only, such as `filter`.
 *
 *     withOptions({ nesting: "bracket" }).parse("a[b]=1"); // { a: { b: "1" } }
 */
export function withOptions<O extends WithQueryOptions & UpdateOptions>(options: O): Dialect<O> {
  settle(options, "any");
  return {
    parse: (query) => parse<O>(query, options),
    parseLink: (link) => parseLink<O>(link, options),
    parsePairs: (query) => parsePairs(query, options),
    stringify: (data) => stringify(data, options),
    withQuery: (link, params) => withQuery(link, params, options),
    update: (object, patch) => update(object, patch, options),
  };
}
