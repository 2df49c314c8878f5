// The lines that `npm run standard` prints.

import { counted } from "../../build/lib/cli/text.js";

/** A corpus has hundreds of links to one anchor. */
const MAX_LINES = 3;

function indented(lines) {
  return lines.map((line) => `    ${line}`);
}

/** A line for each file that links to any of `anchors`. */
function placesOf(anchors, links) {
  const found = links.filter(({ anchor }) => anchors.includes(anchor));
  return [...new Set(found.map(({ file }) => file))].map((file) => {
    const lines = found.filter((link) => link.file === file).map(({ line }) => line);
    const more = lines.length > MAX_LINES ? ` and ${lines.length - MAX_LINES} more` : "";
    return `${file}:${lines.slice(0, MAX_LINES).join(", ")}${more}`;
  });
}

function nameOf({ title, anchors }) {
  return anchors.length > 0 ? `${title}  #${anchors[0]}` : title;
}

function describeLinks(passage, links) {
  const places = placesOf(passage.anchors, links);
  if (places.length > 0) return ["  Linked from:", ...indented(places)];
  const near = passage.parent ? placesOf(passage.parent.anchors, links) : [];
  if (near.length === 0) return ["  No file links to it."];
  return [`  No file links to it. These link to ${passage.parent.title}:`, ...indented(near)];
}

export function describeChanges(changes, links) {
  return [
    ...changes.flatMap((change) => [
      `${change.kind}: ${nameOf(change)}`,
      ...indented(change.lines),
      ...describeLinks(change, links),
      "",
    ]),
    changes.length > 0 ? `${counted(changes.length, "change")}.` : "No text has changed.",
  ];
}

export function findLostAnchors(passages, links) {
  const known = new Set(passages.flatMap(({ anchors }) => anchors));
  return [...new Set(links.map(({ anchor }) => anchor))].filter((anchor) => !known.has(anchor));
}

export function describeLostAnchors(anchors, links, file) {
  if (anchors.length === 0)
    return [`${file} has the anchor of every link here (${counted(links.length, "link")}).`];
  return anchors.flatMap((anchor) => [
    `${file} has no anchor #${anchor}, which is linked from:`,
    ...indented(placesOf([anchor], links)),
  ]);
}

/** A link from a test or a page of the docs does not show where a definition is implemented. */
export function describeUnlinked(passages, links) {
  const inSource = links.filter(({ file }) => /^(lib|polyfill)\//.test(file));
  const unlinked = passages.filter(
    ({ anchors, parent }) => parent && placesOf(anchors, inSource).length === 0,
  );
  return [
    `${counted(unlinked.length, "definition")} with no link from lib/ or polyfill/:`,
    ...indented(unlinked.map(nameOf)),
  ];
}
