// Single faults to put into the parser of this folder, where it is optimized. Each has the edit that
// makes it, and what a true title says of it. Every third is `heldOut`: the method was built without
// running those, so that they could show how it does on faults that it was not tuned to.

const parser = (place, right, wrong) => ({ file: "parser", place, right, wrong });
const classes = (place, right, wrong) => ({ file: "classes", place, right, wrong });

/** One call shows it, from about `from` of `unit` on. A count may or may not take in a delimiter. */
const length = (from, unit, edit) => ({ kind: "length", from, unit, edit });
/** It needs a method, or several calls on one object. A true title names what `names` matches. */
const sequence = (names, edit) => ({ kind: "sequence", names, edit });
/** It needs an earlier call on another object. */
const history = (edit) => ({ kind: "history", edit });

const ALL = {
  "the scan for what to encode drops the tail after a block": length(
    17,
    "characters",
    parser("function needsEncoding", "return hasAny(", "return i === 0 && hasAny("),
  ),
  "lowercasing stops after 16 characters": length(
    17,
    "characters",
    parser(
      "function parseDomain",
      "text.toLowerCase()",
      "text.slice(0, 16).toLowerCase() + text.slice(16)",
    ),
  ),
  "the scan misses the last place of a second block": length(
    32,
    "characters",
    parser("function needsEncoding", "i, i + 16, set", "i, i === 16 ? 31 : i + 16, set"),
  ),
  '".." is ignored past the eighth segment': length(
    9,
    "segments",
    parser("function appendSegments", 'dots === "..") shorten', 'dots === ".." && i < 8) shorten'),
  ),
  "a port has at most five digits": length(
    6,
    "digits",
    parser("function setPort", "/^\\d*$/", "/^\\d{0,5}$/"),
  ),
  "tabs are looked for in the first 64 characters": length(
    65,
    "characters",
    parser("const removeTabs", ".test(text)", ".test(text.slice(0, 64))"),
  ),
  "an encoded text is cut at 256 bytes": length(
    257,
    "characters",
    parser("function encode(", "Buffer.from(text)", "Buffer.from(text).subarray(0, 256)"),
  ),
  "a domain has at most 32 labels": length(
    33,
    "labels",
    parser(
      "function parseDomain",
      "domain === null",
      'domain === null || domain.split(".").length > 32',
    ),
  ),
  "a hexadecimal number has at most 16 digits": length(
    19,
    "digits",
    parser("function parseNumber", "[0-9a-f]*", "[0-9a-f]{0,16}"),
  ),
  "a form has at most 64 pairs": length(
    65,
    "pairs",
    classes(
      "function parsePairs",
      'split("&").filter(Boolean)',
      'split("&").filter(Boolean).slice(0, 64)',
    ),
  ),
  'the "@" is looked for in the first 32 characters': length(
    33,
    "characters",
    parser("function setAuthority", 'lastIndexOf("@")', 'lastIndexOf("@", 31)'),
  ),
  "a byte that lies across two blocks is not decoded": length(
    17,
    "characters",
    parser("function decode", "(_, digits) =>", "(whole, digits, at) => at % 16 > 13 ? whole :"),
  ),
  "a path of exactly 64 characters is taken for plain": length(
    64,
    "characters",
    parser("function appendSegments", "isPlain = ", "isPlain = text.length === 64 || "),
  ),
  "a scheme has at most 15 characters": length(
    16,
    "characters",
    parser("const PARTS", "[a-z0-9+.-]*", "[a-z0-9+.-]{0,14}"),
  ),
  "the length of a username is kept in a byte": length(
    256,
    "characters",
    classes(
      "get username",
      "this._url.username",
      "this._url.username.slice(0, this._url.username.length & 255)",
    ),
  ),
  'the table for whole blocks lacks "`"': length(
    16,
    "characters",
    parser(
      "function needsEncoding",
      "hasAny(text, i, i + 16",
      'hasAny(text.replaceAll("`", "a"), i, i + 16',
    ),
  ),
  "at most 8 spaces are trimmed from the end": length(
    9,
    "characters",
    parser("function trim", "text[end - 1] <= ", "text.length - end < 8 && text[end - 1] <= "),
  ),
  "only 16 segments of a base are copied": length(
    18,
    "segments",
    parser("function inheritPath", "base.path.slice()", "base.path.slice(0, 17)"),
  ),
  "a long opaque host is not checked": length(
    129,
    "characters",
    parser("function parseNewHost", "return /[", "return text.length <= 128 && /["),
  ),
  "the hash setter has a buffer of 1,024": length(
    1025,
    "characters",
    classes("set hash", "encode(text,", "encode(text.slice(0, 1024),"),
  ),
  '"+" is replaced in the first 32 characters of a pair': length(
    33,
    "characters",
    classes(
      "function parsePairs",
      'replaceAll("+", " ")',
      'replace(/\\+/g, (plus, at) => (at < 32 ? " " : plus))',
    ),
  ),

  "searchParams is stale after href is set": sequence(
    /href.*read before/,
    classes("set href", "this._params?._reset(url.query);", ""),
  ),
  "delete skips a neighbouring pair": sequence(/delete/, classes("delete(", "i--", "i")),
  "the origin is remembered for good": sequence(
    /origin.*read before/,
    classes("_edit() {", "this._origin = ", ""),
  ),
  "canParse ignores a bad base": sequence(
    /canParse/,
    classes("static canParse", "return ", "return parseAgainst(input) !== null || "),
  ),
  "href is stale after the parameters change": sequence(
    /href.*read before/,
    classes("_paramsChanged() {", "this._href = null;", ""),
  ),
  "a change to the parameters outlives the search setter": sequence(
    /search/,
    classes("set search", "this._edit();", "this._url; this._href = null;"),
  ),
  "sort does not tell the URL": sequence(
    /sort/,
    classes("sort() {", "this._changed();", "this._text = this._index = null;"),
  ),
  "has ignores an empty value": sequence(
    /has/,
    classes("has(name", "name, value));", "name, value || undefined));"),
  ),
  "sort compares code points": sequence(
    /sort/,
    classes(
      "sort() {",
      "(a < b ? -1 : a > b ? 1 : 0)",
      "Buffer.compare(Buffer.from(a), Buffer.from(b))",
    ),
  ),
  "the href setter orphans the old searchParams": sequence(
    /href/,
    classes(
      "set href",
      "this._params?._reset(url.query);",
      "if (this._params) this._params._owner = null; this._params = null;",
    ),
  ),
  "the index of many pairs has the last value": sequence(
    /get|pairs/,
    classes("get(name", "this._pairs.toReversed()", "this._pairs"),
  ),
  "URL.parse drops the base": sequence(
    /URL\.parse/,
    classes("static parse", "URL.canParse(input, base) ?", "URL.canParse(input) ?"),
  ),
  "an iterator works on a copy": sequence(
    /iterat|entries|next/,
    classes(
      "*entries",
      "for (let i = 0; i < this._pairs.length; i++) yield [...this._pairs[i]];",
      "yield* this._pairs.map((pair) => [...pair]);",
    ),
  ),
  "a copy shares its pairs with the original": sequence(
    /cop(?:y|ied)|set/,
    classes(
      "constructor(init",
      "Array.from(init, ([name, value]) => [name, value])",
      "init._pairs.slice()",
    ),
  ),
  "the text of the parameters is stale after set": sequence(
    /set.*read before/,
    classes("set(name", "this._changed();", "this._index = null; this._owner?._paramsChanged();"),
  ),
  "toJSON does not wait for the parameters": sequence(
    /toJSON/,
    classes("toJSON", "this.href", "serialize(this._url)"),
  ),
  "the pathname is remembered through an empty value": sequence(
    /pathname.*read before/,
    classes(
      "set pathname",
      "set.setPath(this._edit(), removeTabs(scalar(value)));",
      'const old = this._pathname; set.setPath(this._edit(), removeTabs(scalar(value))); if (value === "") this._pathname = old;',
    ),
  ),
  "an emptied list leaves its question mark": sequence(
    /delete|sort/,
    classes("_current() {", " || null", ""),
  ),

  "a cached base is changed by each use": history(
    parser("function inheritPath", "base.path.slice()", "base.path"),
  ),
  "the cache of hosts ignores the scheme": history(
    parser("function parseHost", "`${isOpaque} ${text}`", "text"),
  ),
  "the cache of hosts has keys of 32 characters": history(
    parser("function parseHost", "${text}`", "${text.length} ${text.slice(0, 32)}`"),
  ),
  "the pieces of an IPv6 address are not cleared": history(
    parser("function parseIPv6", "pieces.fill(0);", ""),
  ),
  "the cache of hosts ignores case": history(
    parser("function parseHost", "${text}`", "${text.toLowerCase()}`"),
  ),
  "a base that fails leaves the one before it": history(
    classes("function parseBase", "parse(text, null)", "parse(text, null) ?? last.record"),
  ),
  "the pattern for tabs remembers its place": history(
    parser(
      "const removeTabs",
      "(text) => (/[\\t\\n\\r]/.test(text)",
      "(text) => ((removeTabs.pattern ??= /[\\t\\n\\r]/g).test(text)",
    ),
  ),
  "the last query is remembered without its encode set": history(
    parser(
      "function parse(",
      "url.query = encode(query, querySet(url));",
      "url.query = (parse.last = parse.last?.[0] === query ? parse.last : [query, encode(query, querySet(url))])[1];",
    ),
  ),
  "two URLs of one input share their record": history(
    classes(
      "function parseAgainst",
      "const record =",
      "if (base === undefined) return parseBase(scalar(input)); const record =",
    ),
  ),
};

export const editFor = (name) => ALL[name].edit;

export const FAST_FAULTS = Object.entries(ALL).map(([name, fault], i) => ({
  name,
  heldOut: i % 3 === 2,
  ...fault,
}));
