// What a reference is, and how its path is spelled so that it cannot be taken for something else.

import { indexBefore } from "../infra/strings.js";
import { guardBefore } from "../parser/serializer.js";

/** Named as in https://url.spec.whatwg.org/#url-writing */
export type ReferenceKind = "absolute" | "scheme-relative" | "path-absolute" | "path-relative";

/** The components are as on a `URL`, and empty where the reference leaves them to its base. */
export interface Reference {
  /** How it starts: "https:", "//host", "/path", or else with a path, a query, a fragment or nothing. */
  kind: ReferenceKind;
  /**
   * The whole reference, normalized. On any http(s) page it leads where the input does, but for input
   * such as "https:a". That is absolute here, and a page of the same scheme takes it for a path.
   */
  href: string;
  protocol: string;
  username: string;
  password: string;
  host: string;
  hostname: string;
  port: string;
  /** For "/.//x" this is "//x", which by itself would name a host. To link or redirect, use `href`. */
  pathname: string;
  search: string;
  hash: string;
}

/** An empty first segment would make "//x" a host. */
export function spellAbsolutePath(path: string): string {
  return guardBefore(path) + path;
}

/**
 * Without "./", an empty path would be the base itself, "/x" would start at the root, "a:b" would be
 * a scheme, and against a file URL "C|" would be a drive.
 */
export function spellRelativePath(path: string): string {
  const first = path.slice(0, indexBefore(path, "/", 0, path.length));
  return first === "" || /:|^[A-Za-z]\|$/.test(first) ? `./${path}` : path;
}

/** `count` times `text`. */
export function repeated(text: string, count: number): string {
  return new Array(count + 1).join(text);
}
