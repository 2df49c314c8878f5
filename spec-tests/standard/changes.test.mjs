import assert from "node:assert/strict";
import { findChanges } from "../../scripts/standard/changes.mjs";
import { readPassages } from "../../scripts/standard/passages.mjs";
import { repeat } from "../support/seeded.mjs";
import { HTML, MARKDOWN } from "./texts.mjs";

function changes(before, after) {
  return findChanges(readPassages(before), readPassages(after));
}

function edited(text, from, to) {
  assert(text.includes(from), from);
  return text.replace(from, to);
}

const headline = ({ kind, anchors, title }) => `${kind}: ${anchors[0] ?? title}`;

describe("a standard's anchors", () => {
  const anchorsOf = (text) => readPassages(text).map(({ anchors }) => anchors.join(" "));

  it("are those that Bikeshed gives to HTML", () => {
    assert.deepEqual(anchorsOf(HTML), [
      "boxes",
      "concept-box crate",
      "box-open",
      "box-too-full",
      "box-upside-down",
      "box-packer",
      "fill-state refill-state",
      "seal-state",
      "api box dictdef-boxinit dom-boxinit-isopen",
      "dom-box-label",
      "",
    ]);
  });

  it("are those that Bikeshed gives to Markdown", () => {
    assert.deepEqual(anchorsOf(MARKDOWN), [
      "bags",
      "bag",
      "bag-handle-count",
      "bag-colour",
      "tag",
      "bags①",
      "empty-a-bag",
      "dom-bag-bag",
      "dom-bag-bag-shop-price",
    ]);
  });
});

describe("a change to a standard", () => {
  const CASES = [
    [HTML, "keeping", "hiding", "Changed: boxes"],
    [HTML, "2<sup>4</sup>", "24", "Changed: concept-box"],
    [HTML, "Something else", "Shut", "Changed: concept-box"],
    [HTML, "no lid", "a loose lid", "Changed: box-open"],
    [HTML, "may be empty", "may be wet", "Changed in a note or an example: concept-box"],
    [HTML, "Fatal", "Harmless", "Changed: box-too-full"],
    [HTML, "<a for=/>box", "<a for=shop>box", "Changed in where a term links to: box-packer"],
    [HTML, "by 1", "by 2", "Changed: fill-state"],
    [HTML, "</ol>\n     <li><p>Shake it.", "<li><p>Shake it.</ol>", "Changed: fill-state"],
    [HTML, "Tape it", "Glue it", "Changed: seal-state"],
    [HTML, "Return", "Ship", "Changed: box-packer"],
    [HTML, "DOMString", "USVString", "Changed: api"],
    [HTML, "write it", "print it", "Changed: dom-box-label"],
    [HTML, "lift it", "guess", "Changed: Box/weigh"],
    [HTML, "can be iterated", "cannot be iterated", "Changed: api"],
    [HTML, "<dfn id=seal-state>seal", "<dfn oldids=seal-state>close", "Changed: close-state"],
    [HTML, "id=seal-state", "id=close-state", "New: close-state", "Removed: seal-state"],
    [HTML, "<dt><dfn id=refill-state>refill state</dfn>", "", "Changed: fill-state"],
    [MARKDOWN, "a number", "two", "Changed: bag-handle-count"],
    [MARKDOWN, "is a string", "is a list", "Changed: tag"],
    [MARKDOWN, "    1. Wait.", "  1. Wait.", "Changed: empty-a-bag"],
    [MARKDOWN, "Anyone", "Nobody", "Changed in a note or an example: empty-a-bag"],
    [MARKDOWN, "a friend", "a stranger", "Changed in a note or an example: empty-a-bag"],
    [MARKDOWN, "Wait.", "Sit down.", "Changed: empty-a-bag"],
    [MARKDOWN, "buy one", "borrow one", "Changed: dom-bag-bag-shop-price"],
    [MARKDOWN, "A <dfn>tag</dfn> is a string.", "", "Removed: tag"],
  ];
  for (const [text, from, to, ...expected] of CASES) {
    it(`from ${JSON.stringify(from)} to ${JSON.stringify(to)} is put to its definition`, () => {
      assert.deepEqual(changes(text, edited(text, from, to)).map(headline), expected);
    });
  }

  it("of any one word is found", () => {
    for (const text of [HTML, MARKDOWN]) {
      const words = [...text.matchAll(/(?<=[ >])[a-z]+(?=[ .,:][^<>]*(<|$))/g)];
      assert(words.length > 30);
      for (const { 0: word, index } of words) {
        const after = `${text.slice(0, index)}x${text.slice(index)}`;
        assert.notDeepEqual(changes(text, after), [], `${word} at ${index}`);
      }
    }
  });

  it("is shown by its steps, with their depth", () => {
    const [{ lines }] = changes(MARKDOWN, edited(MARKDOWN, "    1. Wait.", "  1. Wait."));
    assert.deepEqual(lines, ["-     Wait.", "+   Wait."]);
  });

  it("in a long line is shown with eight words on each side", () => {
    const sentence = (word) => `<p><dfn>a</dfn> ${"b ".repeat(20)}${word}${" c".repeat(20)}`;
    assert.deepEqual(changes(sentence("true"), sentence("false"))[0].lines, [
      "- … b b b b b b b b true c c c c c c c c …",
      "+ … b b b b b b b b false c c c c c c c c …",
    ]);
  });
});

describe("no change to a standard", () => {
  it("is made by rewrapping HTML, seeded", () => {
    repeat(30, (random) => {
      const wrap = () => random.pick([" ", "  ", "\u00a0", "\n", "\n    ", " \n\t"]);
      assert.deepEqual(changes(HTML, HTML.replace(/\s+/g, wrap)), []);
    });
  });

  it("is made by rewrapping or indenting Markdown, seeded", () => {
    assert.deepEqual(changes(MARKDOWN, MARKDOWN.replace(/^ +/gm, "$&$&")), []);
    repeat(30, (random) => {
      const wrap = () => random.pick([" ", "\n", "\n        "]);
      assert.deepEqual(changes(MARKDOWN, MARKDOWN.replace(/(?<=[a-z|,]) /g, wrap)), []);
    });
  });

  it("is made by comments, end tags, entities or metadata", () => {
    let after = edited(HTML, "Shake it.", "Shake <!-- gently --> it&#46;</p></li>");
    after = edited(after, "Shortname: toy", "Shortname: toy\nAbstract: New.");
    assert.deepEqual(changes(HTML, after), []);
  });
});
