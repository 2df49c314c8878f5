import type { Host } from "../host/types.js";

/**
 * https://url.spec.whatwg.org/#concept-url
 *
 * This is the form in which a URL is changed. Unlike the standard's, it holds a host and a list of
 * segments as their serializations, "127.0.0.1" and "/a/b". `../records/` converts them.
 */
export interface ParsedURL {
  scheme: string;
  username: string;
  password: string;
  host: string | null;
  port: number | null;
  path: string;
  hasOpaquePath: boolean;
  query: string | null;
  fragment: string | null;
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
