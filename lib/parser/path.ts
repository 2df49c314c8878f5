// Operations on a path that is a list of segments, held as its serialization.

import { Char, charAt } from "../infra/char.js";
import type { ParsedURL } from "./record.js";

const MAYBE_DOT_SEGMENT = /\/(?:\.|%2[Ee])/;

/** https://url.spec.whatwg.org/#windows-drive-letter */
export function isWindowsDriveLetter(input: string): boolean {
  return /^[A-Za-z][:|]$/.test(input);
}

/** https://url.spec.whatwg.org/#start-with-a-windows-drive-letter */
export function startsWithWindowsDriveLetter(input: string, start: number): boolean {
  return /^[A-Za-z][:|](?:[/\\?#]|$)/.test(input.slice(start, start + 3));
}

/** Whether path[0] is a https://url.spec.whatwg.org/#normalized-windows-drive-letter */
export function startsWithDriveSegment(path: string): boolean {
  return /^\/[A-Za-z]:(?:\/|$)/.test(path);
}

/** https://url.spec.whatwg.org/#shorten-a-urls-path */
export function shortenPath(url: ParsedURL): void {
  const path = url.path;
  if (path === "" || (url.scheme === "file" && path.length === 3 && startsWithDriveSegment(path)))
    return;
  url.path = path.slice(0, path.lastIndexOf("/"));
}

/** What the path state does at the end of each segment, for percent-encoded text such as "/a/../b". */
export function appendSegments(url: ParsedURL, text: string): void {
  const isFile = url.scheme === "file";
  if (!isFile && !MAYBE_DOT_SEGMENT.test(text)) {
    url.path += text;
    return;
  }

  // New segments wait in a list. Shortening a string that has just grown would copy it every time.
  const added: string[] = [];
  const segments = text.split("/");
  for (let i = 1; i < segments.length; i++) {
    const segment = segments[i];
    const dots =
      charAt(segment, 0) === Char.Percent || charAt(segment, 1) === Char.Percent
        ? segment.replace(/%2[Ee]/g, ".")
        : segment;
    if (dots === "." || dots === "..") {
      if (dots === ".." && added.pop() === undefined) shortenPath(url);
      if (i === segments.length - 1) added.push("");
    } else if (isFile && url.path === "" && added.length === 0 && isWindowsDriveLetter(segment)) {
      url.path = `/${segment.charAt(0)}:`;
    } else {
      added.push(segment);
    }
  }
  if (added.length > 0) url.path += `/${added.join("/")}`;
}
