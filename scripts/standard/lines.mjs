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

const words = (text) => new Set(text.split(" "));
const HEADINGS = words("h1 h2 h3 h4 h5 h6");
const ITEMS = words("li dt tr");
const BLOCKS = words(
  "aside blockquote caption dd details div dl figcaption figure hr ol p pre section summary table td th ul xmp",
);
const NOTES = words("note example domintro XXX");
/** Blocks of these classes are instructions to Bikeshed. */
const SETTINGS = words("metadata anchors link-defaults biblio");

/** The start of a line of the source: any blank lines before it, its indent, and any list marker. */
const LINE_START = /\n((?:[ \t]*\n)*)([ \t]*)((?:\d+\.|[*+-])[ \t]+(?=\S|$))?/;

export function attribute(element, name) {
  return element.attrs.find((each) => each.name === name)?.value;
}

export function textOf(node) {
  return node.nodeName === "#text" ? node.value : (node.childNodes ?? []).map(textOf).join("");
}

export function squeeze(text) {
  return text.replace(/[ \t\n]+/g, " ").trim();
}

/** The anchors that an element's attributes give it. Those of `oldids` keep old links alive. */
export function idsOf(element) {
  const ids = [attribute(element, "id"), ...(attribute(element, "oldids") ?? "").split(",")];
  return ids.map((id) => id?.trim()).filter(Boolean);
}

class Reader {
  lines = [];
  /** The line that text is added to. With none, the next text starts one. */
  line;
  /** What the next line starts. */
  starts;
  /** The indent of the source's current line. */
  indent = 0;
  /** Within a <p>, a line of the source that begins with "1." is only a wrapped sentence. */
  isInParagraph = false;

  /** `block.markers` has the indent of each Markdown list item that is open in the block. */
  currentLine({ depth, markers, isNote, algorithm }) {
    if (this.line) return this.line;
    const { starts } = this;
    this.starts = undefined;
    this.line = { text: "", depth: depth + markers.length, starts, isNote, algorithm };
    Object.assign(this.line, { definitions: [], targets: [], ids: [] });
    this.lines.push(this.line);
    return this.line;
  }

  /** Also closes the Markdown list items that the source is no longer indented under. */
  endLine({ markers }) {
    this.line = undefined;
    this.isInParagraph = false;
    while (markers.at(-1) >= this.indent) markers.pop();
  }

  addText(text, block) {
    if (this.line || text.trim()) this.currentLine(block).text += text;
  }

  readText(text, block) {
    const [first, ...rest] = text.split(LINE_START);
    this.addText(first, block);
    for (let i = 0; i < rest.length; i += 4) {
      const [blankLines, indent, marker = "", after] = rest.slice(i, i + 4);
      this.indent = indent.length;
      if (blankLines || !this.line) this.endLine(block);
      if (marker && !this.isInParagraph) {
        this.endLine(block);
        block.markers.push(this.indent);
        this.starts = "li";
        this.addText(after, block);
      } else {
        this.addText(` ${marker}${after}`, block);
      }
    }
  }

  readChildren(parent, block) {
    for (const node of parent.childNodes) {
      if (node.nodeName === "#text") this.readText(node.value, block);
      else if (node.tagName) this.readElement(node, block);
    }
  }

  readElement(element, block) {
    const name = element.tagName;
    const classes = (attribute(element, "class") ?? "").split(/\s+/);
    if (name === "style" || name === "script" || classes.some((each) => SETTINGS.has(each))) return;
    if (BLOCKS.has(name) || ITEMS.has(name) || HEADINGS.has(name))
      this.readBlock(element, classes, block);
    else this.readInline(element, block);
  }

  readInline(element, block) {
    const name = element.tagName;
    const line = this.currentLine(block);
    if (name === "dfn") line.definitions.push(element);
    else line.ids.push(...idsOf(element));
    const target = ["for", "lt", "href"].map((each) => attribute(element, each));
    if (name === "a" && target.some(Boolean))
      line.targets.push(`${squeeze(textOf(element))} → ${squeeze(target.join(" "))}`);
    if (name === "br") line.text += " ";
    if (name === "sup") line.text += "^";
    this.readChildren(element, block);
  }

  readBlock(element, classes, outer) {
    const name = element.tagName;
    this.endLine(outer);
    const isAlgorithm = attribute(element, "algorithm") !== undefined;
    const block = {
      depth: outer.depth + outer.markers.length + (name === "dd" ? 2 : Number(ITEMS.has(name))),
      markers: [],
      isNote: outer.isNote || classes.some((each) => NOTES.has(each)),
      algorithm: isAlgorithm || classes.includes("algorithm") ? element : outer.algorithm,
    };
    if (HEADINGS.has(name)) this.starts = "h";
    else if (classes.includes("idl")) this.starts = "idl";
    else if (ITEMS.has(name) || name === "hr") this.starts = name;

    const start = this.lines.length;
    this.isInParagraph = name === "p";
    if (name === "pre" || name === "xmp") this.currentLine(block).text = textOf(element);
    else this.readChildren(element, block);
    if (this.lines.length === start && (name === "hr" || idsOf(element).length > 0))
      this.currentLine(block);
    this.lines[start]?.ids.unshift(...idsOf(element));
    this.endLine(block);
  }
}

export function readLines(source) {
  const reader = new Reader();
  reader.readChildren(parseFragment(source), { depth: 0, markers: [], isNote: false });
  return reader.lines.map((line) => ({ ...line, text: squeeze(line.text) }));
}
