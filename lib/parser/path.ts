// Operations on a list of https://url.spec.whatwg.org/#url-path-segment, held as its serialization.

import { Char, charAt, isASCIIAlpha } from "../infra/char.js";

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

/**
 * 1 for a https://url.spec.whatwg.org/#single-dot-path-segment, 2 for a
 * https://url.spec.whatwg.org/#double-dot-path-segment, and 0 for any other.
 */
export function countDots(segment: string): number {
  if (segment === "." || segment === "..") return segment.length;
  if (charAt(segment, 0) !== Char.Percent && charAt(segment, 1) !== Char.Percent) return 0;
  const dots = segment.replace(/%2[Ee]/g, ".");
  return dots === "." || dots === ".." ? dots.length : 0;
}

/** The path state's steps at the end of a segment, which is percent-encoded already. */
export function appendSegment(
  path: string,
  segment: string,
  isLast: boolean,
  isFile: boolean,
): string {
  const dots = countDots(segment);
  if (dots === 2) path = shortenPath(path, isFile);
  if (dots > 0) return isLast ? `${path}/` : path;
  // https://url.spec.whatwg.org/#windows-drive-letter
  if (isFile && path === "" && /^[A-Za-z]\|$/.test(segment)) return `/${segment.charAt(0)}:`;
  return `${path}/${segment}`;
}

/** The same for each segment of `text`. */
export function appendSegments(path: string, text: string, isFile: boolean): string {
  // Most paths have neither a dot segment nor a drive letter with "|".
  if (!/(?:^|\/)(?:\.|%2[Ee])|\|/.test(text)) return `${path}/${text}`;
  // As one string, the path would be copied every time that it was shortened after growing.
  const pieces = path === "" ? [] : [path];
  text.split("/").forEach((segment, i, segments) => {
    const shortened = (countDots(segment) === 2 && pieces.pop()) || "";
    const isAtRootOfFile = isFile && pieces.length === 0;
    const piece = appendSegment(shortened, segment, i === segments.length - 1, isAtRootOfFile);
    if (piece !== "") pieces.push(piece);
  });
  return pieces.join("");
}
