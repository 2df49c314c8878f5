// Operations on a path that is a list of segments, held as its serialization.

import { Char, charAt, isASCIIAlpha } from "../infra/char.js";
import { PATH_SET } from "../percent-encoding/encode-sets.js";
import { utf8PercentEncode } from "../percent-encoding/encode.js";

/** https://url.spec.whatwg.org/#start-with-a-windows-drive-letter */
export function startsWithWindowsDriveLetter(input: string, start: number): boolean {
  const second = charAt(input, start + 1);
  return (
    (second === Char.Colon || second === Char.VerticalLine) &&
    isASCIIAlpha(charAt(input, start)) &&
    "/\\?#".indexOf(input.charAt(start + 2)) >= 0
  );
}

/** Whether path[0] is a https://url.spec.whatwg.org/#normalized-windows-drive-letter */
export function startsWithDriveSegment(path: string): boolean {
  return /^\/[A-Za-z]:(?:\/|$)/.test(path);
}

/** https://url.spec.whatwg.org/#shorten-a-urls-path */
export function shortenPath(path: string, isFile: boolean): string {
  if (path === "" || (isFile && path.length === 3 && startsWithDriveSegment(path))) return path;
  return path.slice(0, path.lastIndexOf("/"));
}

/** 1 for a single-dot URL path segment, 2 for a double-dot one, and 0 for any other. */
export function countDots(segment: string): number {
  const dots =
    charAt(segment, 0) === Char.Percent || charAt(segment, 1) === Char.Percent
      ? segment.replace(/%2[Ee]/g, ".")
      : segment;
  return dots === "." || dots === ".." ? dots.length : 0;
}

/** What the path state does at the end of a segment. */
export function appendSegment(
  path: string,
  segment: string,
  isLast: boolean,
  isFile: boolean,
): string {
  const dots = countDots(segment);
  if (dots === 2) path = shortenPath(path, isFile);
  if (dots > 0) return isLast ? `${path}/` : path;
  if (isFile && path === "" && segment.length === 2 && startsWithWindowsDriveLetter(segment, 0))
    return `/${segment.charAt(0)}:`;
  return `${path}/${utf8PercentEncode(segment, PATH_SET)}`;
}
