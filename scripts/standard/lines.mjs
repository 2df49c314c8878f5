// Reads a standard's source, which is Bikeshed's mix of HTML and Markdown, as the lines that a reader
// sees: one for each heading, paragraph, step and table cell. How the source is wrapped leaves no trace.
//
// A line has:
//   text         its words, with one space between them
//   depth        how many list items and table rows it is in
//   starts       "li", "dt" or "tr" on the first line of such an item, or "h", "hr" or "idl"
//   isNote       it is in a note or an example
//   algorithm    the <div algorithm> that it is in
//   definitions  its <dfn> elements
//   targets      what its links lead to, where their words alone do not say
//   ids          the anchors of its other elements

import { parseFragment } from "parse5";
import { BLOCK_TAGS, markdownToHTML } from "./markdown.mjs";

const ITEMS = ["li", "dt", "tr"];
const NOTES = ["note", "example", "domintro", "XXX"];
/** Blocks of these classes are instructions to Bikeshed. */
const SETTINGS = ["metadata", "anchors", "link-defaults", "biblio"];

export function attribute(element, name) {
  return element.attrs.find((each) => each.name === name)?.value;
}

export function textOf(node) {
  return node.nodeName === "#text" ? node.value : (node.childNodes ?? []).map(textOf).join("");
}

export function squeeze(text) {
  return text.replace(/\s+/g, " ").trim();
}

/** The anchors that an element's attributes give it. Those of `oldids` keep old links alive. */
export function idsOf(element) {
  const ids = [attribute(element, "id"), ...(attribute(element, "oldids") ?? "").split(",")];
  return ids.map((id) => id?.trim()).filter(Boolean);
}

function hasClass(element, names) {
  return (attribute(element, "class") ?? "").split(/\s+/).some((name) => names.includes(name));
}

function kindOfStart(element) {
  if (/^h\d$/.test(element.tagName)) return "h";
  if (hasClass(element, ["idl"])) return "idl";
  return [...ITEMS, "hr"].find((name) => name === element.tagName);
}

/** What the lines in a block element have in common. */
function enter(element, outer) {
  const name = element.tagName;
  const isAlgorithm =
    attribute(element, "algorithm") !== undefined || hasClass(element, ["algorithm"]);
  return {
    // A <dd> is beside its <dt> in the source, and under it for a reader.
    depth: outer.depth + (name === "dd" ? 2 : Number(ITEMS.includes(name))),
    isNote: outer.isNote || hasClass(element, NOTES),
    algorithm: isAlgorithm ? element : outer.algorithm,
  };
}

export function readLines(source) {
  const lines = [];
  /** The line that text is added to. With none, the next text begins one. */
  let line;
  /** What the next line starts. */
  let starts;

  function currentLine(block) {
    if (!line) {
      lines.push((line = { ...block, starts, text: "", definitions: [], targets: [], ids: [] }));
      starts = undefined;
    }
    return line;
  }

  function readChildren(parent, block) {
    for (const node of parent.childNodes) {
      if (node.nodeName === "#text") {
        if (line || node.value.trim()) currentLine(block).text += node.value;
      } else if (BLOCK_TAGS.includes(node.nodeName)) {
        if (!hasClass(node, SETTINGS)) readBlock(node, enter(node, block));
      } else if (!["#comment", "script", "style"].includes(node.nodeName)) {
        readInline(node, block);
      }
    }
  }

  function readInline(element, block) {
    const name = element.tagName;
    const { definitions, ids, targets } = currentLine(block);
    if (name === "dfn") definitions.push(element);
    else ids.push(...idsOf(element));
    const target = ["for", "lt", "href"].map((each) => attribute(element, each));
    if (name === "a" && target.some(Boolean))
      targets.push(`${squeeze(textOf(element))} → ${squeeze(target.join(" "))}`);
    if (name === "br") line.text += " ";
    if (name === "sup") line.text += "^";
    readChildren(element, block);
  }

  function readBlock(element, block) {
    const first = lines.length;
    const ids = idsOf(element);
    line = undefined;
    starts = kindOfStart(element) ?? starts;
    readChildren(element, block);
    if (lines.length === first && (element.tagName === "hr" || ids.length > 0)) currentLine(block);
    lines[first]?.ids.unshift(...ids);
    line = undefined;
  }

  readChildren(parseFragment(markdownToHTML(source)), { depth: 0, isNote: false });
  return lines.map((each) => ({ ...each, text: squeeze(each.text) }));
}
