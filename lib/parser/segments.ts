// How the path state gets through its segments. It passes over runs of plain ones, and takes the
// standard's steps only for the others.

import { Char } from "../infra/char.js";
import { runMatching, skip, type Run } from "../infra/run.js";
import { Length } from "../infra/tuning.js";
import { classOutside, PATH_SET } from "../percent-encoding/encode-sets.js";
import { at, endsPath, pathEnd, type Machine } from "./machine.js";
import { setPath } from "./output.js";
import { appendSegment, countDots } from "./path.js";

/**
 * Segments that stay as they are in any URL: none has anything to encode, or might be a dot segment or
 * a drive letter with "|".
 */
const PLAIN_SEGMENTS = /*#__PURE__*/ plainSegments();

function plainSegments(): Run {
  const plain = classOutside(PATH_SET, "\\|/");
  const dot = "(?:\\.|%2[Ee])";
  const segment = `(?!${dot})[${plain}]*`;
  return runMatching(`${segment}(?:/${segment})*`, `[^${plain}/]|(?:^|/)${dot}`);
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
  if (m.length + m.path.length > Length.Long) consumeEach(m);
  else consumeRuns(m, stop);
}

/** `stop` is where the first plain run stops. */
function consumeRuns(m: Machine, stop: number): void {
  const input = m.input;
  const isFile = m.scheme === "file";
  for (let path = m.path, plainStart = m.pointer; ;) {
    // A run stops inside a segment that is not plain, or at the slash before it.
    let start = stop;
    let c = at(m, stop);
    if (c === Char.Solidus || isLast(m, c)) start++;
    else while (start > plainStart && at(m, start - 1) !== Char.Solidus) start--;
    if (plainStart < start) path += `/${input.slice(plainStart, start - 1)}`;
    if (isLast(m, c)) return setPath(m, stop, path);

    let end = Math.max(start, stop);
    for (; !endsSegment(m, (c = at(m, end))); end++) if (c < Char.Space) m.mayHaveTab = true;
    path = appendSegment(path, input.slice(start, end), isLast(m, c), isFile);
    if (isLast(m, c)) return setPath(m, end, path);
    plainStart = end + 1;
    stop = skip(input, plainStart, PLAIN_SEGMENTS);
  }
}

/** The same for a long path, where on MuJS each step of `consumeRuns` would take linear time. */
function consumeEach(m: Machine): void {
  const end = m.override ? m.length : pathEnd(m, m.pointer);
  let text = m.input.slice(m.pointer, end);
  if (m.isSpecial) text = text.replace(/\\/g, "/");
  // Encoding leaves "/" alone, so where no segment needs more than that, all can pass for one.
  const segments = /(?:^|\/)(?:\.|%2[Ee])|\|/.test(text) ? text.split("/") : [text];
  // As one string, the path would be copied every time that it was shortened after growing.
  const pieces = m.path === "" ? [] : [m.path];
  segments.forEach((segment, i) => {
    const shortened = (countDots(segment) === 2 && pieces.pop()) || "";
    const isAtRootOfFile = m.scheme === "file" && pieces.length === 0;
    const piece = appendSegment(shortened, segment, i === segments.length - 1, isAtRootOfFile);
    if (piece !== "") pieces.push(piece);
  });
  m.mayHaveTab = true;
  setPath(m, end, pieces.join(""));
}
