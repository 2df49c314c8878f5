// The public URL record, in whatwg-url's shape, and its conversion to and from the parser's.

import { deserializeHost, serializeHost } from "../host/host.js";
import type { Host } from "../host/types.js";
import { isSpecialScheme, type ParsedURL } from "../parser/record.js";

/** https://url.spec.whatwg.org/#concept-url */
export interface URLRecord {
  scheme: string;
  username: string;
  password: string;
  host: Host | null;
  port: number | null;
  /** A list of segments, or a string for an opaque path. */
  path: string[] | string;
  query: string | null;
  fragment: string | null;
}

/** https://url.spec.whatwg.org/#url-opaque-path */
export function hasAnOpaquePath(url: URLRecord): boolean {
  return typeof url.path === "string";
}

/** https://url.spec.whatwg.org/#url-path-serializer */
export function serializePath({ path }: URLRecord): string {
  if (typeof path === "string") return path;
  return path.length === 0 ? "" : `/${path.join("/")}`;
}

export function fromRecord(url: URLRecord): ParsedURL {
  const { scheme, username, password, host, port, query, fragment } = url;
  return {
    scheme,
    username,
    password,
    host: host === null ? null : serializeHost(host),
    port,
    path: serializePath(url),
    hasOpaquePath: hasAnOpaquePath(url),
    query,
    fragment,
  };
}

/** Fills `target`, or else a new record. */
export function toRecord(url: ParsedURL, target = {} as URLRecord): URLRecord {
  target.scheme = url.scheme;
  target.username = url.username;
  target.password = url.password;
  target.host = url.host && deserializeHost(url.host, isSpecialScheme(url.scheme));
  target.port = url.port;
  target.path = url.hasOpaquePath ? url.path : url.path.split("/").slice(1);
  target.query = url.query;
  target.fragment = url.fragment;
  return target;
}
