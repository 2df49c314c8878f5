// Pairs the passages of two versions of a standard, and finds the lines that differ.

import { diffArrays } from "diff";

/** A step's depth is part of its meaning, so it is kept, as an indent. */
function shown(lines, { depth: top }) {
  return lines
    .filter(({ text }) => text !== "")
    .map(({ depth, text }) => "  ".repeat(depth - top) + text);
}

const rules = ({ lines }) => lines.filter(({ isNote }) => !isNote);
const notes = ({ lines }) => lines.filter(({ isNote }) => isNote);

/** What can change in a passage, the gravest first. Only the first that has changed is reported. */
const VIEWS = {
  Changed: (passage) => shown(rules(passage), passage.lines[0]),
  "Changed in where a term links to": (passage) => rules(passage).flatMap(({ targets }) => targets),
  "Changed in a note or an example": (passage) => shown(notes(passage), passage.lines[0]),
};

/** How many unchanged words are shown on each side of a change within a line. */
const CONTEXT = 8;

/** `line` without the far ends of what it shares with `other`, so that a changed word stands out. */
function focus(line, other) {
  const [words, others] = [line, other].map((text) => text.match(/ *[^ ]+/g));
  const shared = (a, b) => a.findIndex((word, i) => word !== b[i]);
  // The search fails if one line begins or ends with the whole of the other.
  const [head, tail] = [shared(words, others), shared(words.toReversed(), others.toReversed())];
  if (head < 0 || tail < 0) return line;
  const [start, end] = [Math.max(0, head - CONTEXT), words.length - Math.max(0, tail - CONTEXT)];
  return `${start > 0 ? "…" : ""}${words.slice(start, end).join("")}${end < words.length ? " …" : ""}`;
}

/** The lines that only `before` has, each after "-", and those that only `after` has, after "+". */
function difference(before, after) {
  return diffArrays(before, after).flatMap(({ added, removed, value }, i, runs) => {
    if (!added && !removed) return [];
    const other = runs[added ? i - 1 : i + 1];
    const isRewording = (other?.added || other?.removed) && other.value.length === value.length;
    return value.map(
      (line, j) => `${added ? "+" : "-"} ${isRewording ? focus(line, other.value[j]) : line}`,
    );
  });
}

/** A passage's first anchor is its own. It lives on in a later version as any of a passage's anchors. */
function isSame(a, b) {
  if (a.anchors.length === 0 || b.anchors.length === 0) return a.title === b.title;
  if (Boolean(a.parent) !== Boolean(b.parent)) return false;
  return a.anchors.includes(b.anchors[0]) || b.anchors.includes(a.anchors[0]);
}

function changeOf(earlier, passage) {
  const anchors = [...new Set([passage, ...earlier].flatMap((each) => each.anchors))];
  if (earlier.length === 0)
    return { ...passage, kind: "New", lines: difference([], VIEWS.Changed(passage)) };
  for (const [kind, view] of Object.entries(VIEWS)) {
    const lines = difference(earlier.flatMap(view), view(passage));
    if (lines.length > 0) return { ...passage, anchors, kind, lines };
  }
}

/** Each passage that differs, with the `kind` of change, and with the difference as its `lines`. */
export function findChanges(before, after) {
  const earlier = (passage) => before.filter((each) => isSame(each, passage));
  const removed = before.filter((passage) => !after.some((each) => isSame(passage, each)));
  return [
    ...after.flatMap((passage) => changeOf(earlier(passage), passage) ?? []),
    ...removed.map((passage) => ({
      ...passage,
      kind: "Removed",
      lines: difference(VIEWS.Changed(passage), []),
    })),
  ];
}
