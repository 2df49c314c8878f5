import type { Host } from "../host/types.js";

/**
 * https://url.spec.whatwg.org/#concept-url
 *
 * This is the form in which a URL is changed. Unlike the standard's, it holds a host and a list of
 * segments as their serializations, "127.0.0.1" and "/a/b". `../records/` converts them.
 */
export interface ParsedURL {
  scheme: string; // https://url.spec.whatwg.org/#concept-url-scheme
  username: string; // https://url.spec.whatwg.org/#concept-url-username
  password: string; // https://url.spec.whatwg.org/#concept-url-password
  host: string | null; // https://url.spec.whatwg.org/#concept-url-host
  port: number | null; // https://url.spec.whatwg.org/#concept-url-port
  path: string; // https://url.spec.whatwg.org/#concept-url-path
  hasOpaquePath: boolean; // https://url.spec.whatwg.org/#url-path
  query: string | null; // https://url.spec.whatwg.org/#concept-url-query
  fragment: string | null; // https://url.spec.whatwg.org/#concept-url-fragment
}

export function newURL(): ParsedURL {
  return {
    scheme: "",
    username: "",
    password: "",
    host: null,
    port: null,
    path: "",
    hasOpaquePath: false,
    query: null,
    fragment: null,
  };
}

/** https://url.spec.whatwg.org/#default-port */
export function defaultPort(scheme: string): number | null {
  switch (scheme) {
    case "https":
    case "wss":
      return 443;
    case "http":
    case "ws":
      return 80;
    case "ftp":
      return 21;
    default:
      return null;
  }
}

/** https://url.spec.whatwg.org/#special-scheme */
export function isSpecialScheme(scheme: string): boolean {
  return defaultPort(scheme) !== null || scheme === "file";
}

/** https://url.spec.whatwg.org/#include-credentials */
export function includesCredentials(url: ParsedURL): boolean {
  return url.username !== "" || url.password !== "";
}

/** https://url.spec.whatwg.org/#cannot-have-a-username-password-port */
export function cannotHaveAUsernamePasswordPort(url: {
  scheme: string;
  host: Host | null;
}): boolean {
  return url.host === null || url.host === "" || url.scheme === "file";
}
