import type { Data } from "./entries.js";
import { parseLink, withQuery, type Link, type WithQueryOptions } from "./links.js";
import type { Pair } from "./options.js";
import { parse, parsePairs } from "./parse.js";
import type { Parsed } from "./schema-types.js";
import { settle } from "./settings.js";
import { stringify } from "./stringify.js";
import { update, type UpdateOptions } from "./update.js";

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
 * Binds options once. A bad option is an error here, not at the first use.
 *
 *     withOptions({ nesting: "bracket" }).parse("a[b]=1"); // { a: { b: "1" } }
 */
export function withOptions<const O extends WithQueryOptions & UpdateOptions>(
  options: O,
): Dialect<O> {
  settle(options);
  return {
    parse: (query) => parse(query, options),
    parseLink: (link) => parseLink(link, options),
    parsePairs: (query) => parsePairs(query, options),
    stringify: (data) => stringify(data, options),
    withQuery: (link, params) => withQuery(link, params, options),
    update: (object, patch) => update(object, patch, options),
  };
}
