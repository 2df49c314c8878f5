// Operations on a path that is a list of segments, held as its serialization.

import { Char, charAt, isASCIIAlpha } from "../infra/char.js";

const DOT_SEGMENT = /(?:^|\/)(?:\.|%2[Ee]){1,2}(?:\/|$)/;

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
function countDots(segment: string): number {
  if (segment.length > "%2e%2e".length) return 0;
  const dots = segment.indexOf("%") < 0 ? segment : segment.replace(/%2[Ee]/g, ".");
  return dots === "." || dots === ".." ? dots.length : 0;
}

/** What the path state does at the end of each segment, for percent-encoded text such as "a/../b". */
export function appendSegments(path: string, text: string, isFile: boolean): string {
  if (!isFile && !DOT_SEGMENT.test(text)) return `${path}/${text}`;

  // New segments wait in a list. Shortening a string that has just grown would copy it every time.
  const added: string[] = [];
  const segments = text.split("/");
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    const dots = countDots(segment);
    if (dots > 0) {
      if (dots === 2 && added.pop() === undefined) path = shortenPath(path, isFile);
      if (i === segments.length - 1) added.push("");
    } else if (
      isFile &&
      path === "" &&
      added.length === 0 &&
      startsWithWindowsDriveLetter(segment, 0)
    ) {
      path = `/${segment.charAt(0)}:`;
    } else {
      added.push(segment);
    }
  }
  return added.length > 0 ? `${path}/${added.join("/")}` : path;
}
