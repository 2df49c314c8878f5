import { URL } from "../classes/url.js";
import { domainToUnicode } from "../idna/index.js";
import { codedError, textOf, type URLLike } from "../infra/arguments.js";
import { utf8PercentDecode } from "../percent-encoding/decode.js";
import { isWindows, type FileURLToPathOptions } from "./options.js";

function hasReplacement(text: string): boolean {
  return /\ufffd/.test(text);
}

/** Refuses what `decodeURIComponent` does. With U+FFFD for its bytes, a name is another file's. */
function decodeStrictly(pathname: string): string {
  const path = utf8PercentDecode(pathname);
  // A name may hold a real U+FFFD, so the bad bytes are looked for with those taken out.
  const hasBadBytes =
    hasReplacement(path) && hasReplacement(utf8PercentDecode(pathname.replace(/%EF%BF%BD/gi, "?")));
  if (hasBadBytes || /%(?![\da-f]{2})/i.test(pathname))
    throw new URIError("The path of the file URL is not percent-encoded UTF-8");
  return path;
}

function invalidPath(rule: string): TypeError {
  return codedError("ERR_INVALID_FILE_URL_PATH", `The path of a file URL must ${rule}`);
}

function toPOSIXPath({ hostname, pathname }: URL): string {
  if (hostname !== "")
    throw codedError("ERR_INVALID_FILE_URL_HOST", "A file URL can have a host only on Windows");
  if (/%2f/i.test(pathname)) throw invalidPath("not hold an encoded /");
  return decodeStrictly(pathname);
}

function toWindowsPath({ hostname, pathname }: URL): string {
  if (/%2f|%5c/i.test(pathname)) throw invalidPath("not hold an encoded / or \\");
  const path = decodeStrictly(pathname).replace(/\//g, "\\");
  if (hostname !== "") return `\\\\${hostname.split(".").map(domainToUnicode).join(".")}${path}`;
  if (!/^\\[A-Za-z]:/.test(path)) throw invalidPath("start with a drive letter, if it has no host");
  return path.slice(1);
}

/**
 * The path of a file URL, as from the function of this name in Node 26.
 *
 *     fileURLToPath("file:///tmp/50%25%20%231"); // "/tmp/50% #1"
 *     fileURLToPath("file://nas/share/a", { windows: true }); // "\\\\nas\\share\\a"
 *
 * Throws a `TypeError` with Node's `code` if the URL names no path, or holds an encoded separator.
 */
export function fileURLToPath(url: URLLike, options?: FileURLToPathOptions): string {
  const parsed = new URL(textOf(url, "URL"));
  if (parsed.protocol !== "file:")
    throw codedError("ERR_INVALID_URL_SCHEME", 'The scheme of the URL must be "file"');
  return isWindows(options) ? toWindowsPath(parsed) : toPOSIXPath(parsed);
}
