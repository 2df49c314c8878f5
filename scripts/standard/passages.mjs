// Divides a standard into passages, so that each line is in exactly one. A passage is a definition
// with its steps and notes, or what is left of a section when its definitions are taken out.
//
// A passage has a `title`, its `lines`, the `anchors` that lead to it, and the `parent` that holds
// it: the basic URL parser for a state, a section for most others, and none for a section.

import { anchorsOfDefinition, anchorsOfIDL, slug, termOf } from "./anchors.mjs";
import { attribute, readLines, textOf } from "./lines.mjs";

function titleOf(dfn) {
  const owner = attribute(dfn, "for");
  return termOf(textOf(dfn)) + (owner && owner !== "/" ? ` (${owner})` : "");
}

/** The steps of a setter have no <dfn>, and share the anchor of the getter before them. */
function isSetter(line) {
  return /\bsetter\b/.test(line.text);
}

/** Whether `line` comes after the end of a definition. */
function isPast({ lines }, line) {
  const [first] = lines;
  if (line.depth !== first.depth) return line.depth < first.depth;
  // Two terms in a row share one description, as the host state and the hostname state do.
  if (line.starts === "dt" && lines.at(-1).starts === "dt" && first.starts === "dt") return false;
  if (line.starts || line.definitions.length > 0) return true;
  return line.algorithm !== first.algorithm && !line.isNote && !isSetter(line);
}

/** The passage that `line` opens within `parent`, if it opens one. */
function opened(line, previous, parent) {
  const passage = { title: "", lines: [], anchors: [], parent };
  if (line.starts === "h") {
    const anchors = line.ids.length > 0 ? [] : [slug(termOf(line.text))];
    return { ...passage, title: `the section "${termOf(line.text)}"`, anchors, parent: undefined };
  }
  if (line.definitions.length > 0)
    return parent.parent && parent.lines[0].depth === line.depth ? undefined : passage;
  // Steps with no <dfn> are those of a term that another standard defines.
  if (line.algorithm && line.algorithm !== previous?.algorithm && !parent.parent)
    return { ...passage, title: attribute(line.algorithm, "algorithm") || line.text };
}

/** Where two things would have one anchor, Bikeshed gives the second "①", the third "②", and so on. */
function claim(anchor, taken) {
  let unique = anchor;
  for (let digit = 0x2460; taken.has(unique); digit++) unique = anchor + String.fromCharCode(digit);
  taken.add(unique);
  return unique;
}

function add(passage, line, taken) {
  passage.lines.push(line);
  passage.title = [passage.title, ...line.definitions.map(titleOf)].filter(Boolean).join(", ");
  const anchors = [
    ...line.definitions.flatMap((dfn) => anchorsOfDefinition(dfn, taken)),
    ...line.ids,
    ...(line.starts === "idl" ? anchorsOfIDL(line.text) : []),
  ];
  passage.anchors.push(...anchors.map((anchor) => claim(anchor, taken)));
}

export function readPassages(source) {
  let current = { title: "the text before the first heading", lines: [], anchors: [] };
  const passages = [current];
  const taken = new Set();
  let previous;
  for (const line of readLines(source)) {
    while (current.parent && isPast(current, line)) current = current.parent;
    const next = opened(line, previous, current);
    if (next) passages.push((current = next));
    add(current, line, taken);
    previous = line;
  }
  return passages.filter(({ lines }) => lines.length > 0);
}
