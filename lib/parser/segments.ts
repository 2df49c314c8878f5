// How the path state gets through its segments. It passes over runs of plain ones, and takes the
// standard's steps only for the others.

import { Char } from "../infra/char.js";
import { runMatching, skip, type Run } from "../infra/run.js";
import { Length } from "../infra/tuning.js";
import { classOf, PATH_SET } from "../percent-encoding/encode-sets.js";
import { at, endsPath, pathEnd, type Machine } from "./machine.js";
import { setPath } from "./output.js";
import { appendSegment, type PathPieces } from "./path.js";

/**
 * Segments that stay as they are in any URL: none has anything to encode, or might be a dot segment or
 * a drive letter with "|".
 */
const PLAIN_SEGMENTS = /*#__PURE__*/ plainSegments();

function plainSegments(): Run {
  const odd = classOf(`${PATH_SET.members}\\|`);
  const dot = "(?:\\.|%2[Ee])";
  const segment = `(?!${dot})[^${odd}/]*`;
  return runMatching(`${segment}(?:/${segment})*`, `[${odd}]|(?:^|/)${dot}`);
}

/** With a state override, "?" and "#" are part of the path. */
function isLast(m: Machine, c: Char): boolean {
  return m.override ? c === Char.EOF : endsPath(c);
}

function endsSegment(m: Machine, c: Char): boolean {
  return (
    c === Char.Solidus ||
    (c === Char.ReverseSolidus ? m.isSpecial : c <= Char.QuestionMark && isLast(m, c))
  );
}

/** Adds the segments from the pointer on to the path, and moves the pointer past them. */
export function consumeSegments(m: Machine): void {
  const { input, pointer } = m;
  const stop =
    pointer < m.length && m.length < Length.Huge ? skip(input, pointer, PLAIN_SEGMENTS) : pointer;
  if (stop === m.length || isLast(m, at(m, stop))) {
    const isAsWritten =
      m.pathStart - m.shift === pointer - 1 && at(m, pointer - 1) === Char.Solidus && m.path === "";
    return setPath(m, stop, isAsWritten ? undefined : `${m.path}/${input.slice(pointer, stop)}`);
  }

  const pieces = m.path === "" ? [] : [m.path];
  if (m.length > Length.Long) return setPath(m, appendEach(m, pieces), pieces.join(""));
  const end = appendRuns(m, pieces, stop);
  // For a few pieces this is faster than `join`.
  let path = "";
  for (const piece of pieces) path += piece;
  setPath(m, end, path);
}

/** `stop` is where the first plain run stops. Returns the index of the path's end. */
function appendRuns(m: Machine, pieces: PathPieces, stop: number): number {
  const input = m.input;
  const isFile = m.scheme === "file";
  for (let plainStart = m.pointer; ;) {
    // A run stops inside a segment that is not plain, or at the slash before it.
    let start = stop;
    let c = at(m, stop);
    if (c === Char.Solidus || isLast(m, c)) start++;
    else while (start > plainStart && at(m, start - 1) !== Char.Solidus) start--;
    if (plainStart < start) pieces.push(`/${input.slice(plainStart, start - 1)}`);
    if (isLast(m, c)) return stop;

    let end = Math.max(start, stop);
    for (; !endsSegment(m, (c = at(m, end))); end++) if (c < Char.Space) m.mayHaveTab = true;
    appendSegment(pieces, input.slice(start, end), isLast(m, c), isFile);
    if (isLast(m, c)) return end;
    plainStart = end + 1;
    stop = skip(input, plainStart, PLAIN_SEGMENTS);
  }
}

/** The same for long input, where on MuJS each step of `appendRuns` would take linear time. */
function appendEach(m: Machine, pieces: PathPieces): number {
  const end = m.override ? m.length : pathEnd(m, m.pointer);
  let text = m.input.slice(m.pointer, end);
  if (m.isSpecial) text = text.replace(/\\/g, "/");
  // Encoding leaves "/" alone, so where no segment needs more than that, all can pass for one.
  const segments = /(?:^|\/)(?:\.|%2[Ee])|\|/.test(text) ? text.split("/") : [text];
  segments.forEach((segment, i) =>
    appendSegment(pieces, segment, i === segments.length - 1, m.scheme === "file"),
  );
  m.mayHaveTab = true;
  return end;
}
