import { URL } from "../classes/url.js";
import { codedError, requireString } from "../infra/arguments.js";
import { URLENCODED_SET } from "../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";
import { toAbsolutePath } from "./absolute-path.js";
import { isWindows, type PathToFileURLOptions } from "./options.js";

/** What the parser would take for syntax or may drop, and "[", "]" and "~", which Node encodes too. */
const SPECIAL = /[\x00\t\n\r #%?\[\\\]|~]/g;

const UNC_PREFIX = "\\\\";
const LONG_UNC_PREFIX = "\\\\?\\UNC\\";

/** The parser encodes the rest. */
function toURLPath(path: string, windows: boolean): string {
  const slashed = windows ? path.replace(/\\/g, "/") : path;
  return slashed.replace(SPECIAL, (character) => utf8PercentEncode(character, URLENCODED_SET));
}

/** The server's name ends where a host would, so "\\?\C:\a" has none. */
function toHost(server: string): string {
  const { host, pathname } = new URL(`file://${server.slice(0, server.search(/[/?#]|$/))}/`);
  if (pathname === "/") return host;
  throw codedError("ERR_INVALID_URL", "The server of a UNC path cannot be a drive letter");
}

function uncToURL(path: string): URL {
  const prefix = path.lastIndexOf(LONG_UNC_PREFIX, 0) === 0 ? LONG_UNC_PREFIX : UNC_PREFIX;
  const serverEnd = path.indexOf("\\", prefix.length);
  // It is -1 without a share.
  if (serverEnd <= UNC_PREFIX.length)
    throw codedError("ERR_INVALID_ARG_VALUE", "A UNC path must name a server and a share");
  const host = toHost(path.slice(prefix.length, serverEnd));
  return new URL(`file://${host}${toURLPath(path.slice(serverEnd), true)}`);
}

/**
 * The file URL of a path, as from the function of this name in Node 26.
 *
 *     pathToFileURL("/tmp/50% #1").href; // "file:///tmp/50%25%20%231"
 *     pathToFileURL("..\\b", { windows: true, cwd: "C:\\a" }).href; // "file:///C:/b"
 *
 * Throws a `TypeError` for a relative path if neither `options` nor the process gives a `cwd`.
 */
export function pathToFileURL(path: string, options?: PathToFileURLOptions): URL {
  requireString(path, "path");
  const windows = isWindows(options);
  const isUNC = (text: string): boolean => windows && text.slice(0, 2) === UNC_PREFIX;
  const absolute = isUNC(path) ? path : toAbsolutePath(path, windows, options);
  if (isUNC(absolute)) return uncToURL(absolute);

  const urlPath = toURLPath(absolute, windows);
  const start = urlPath.charAt(0) === "/" ? "" : "/";
  const lostSlash = toURLPath(path.slice(-1), windows) === "/" && urlPath.slice(-1) !== "/";
  return new URL(`file://${start}${urlPath}${lostSlash ? "/" : ""}`);
}
