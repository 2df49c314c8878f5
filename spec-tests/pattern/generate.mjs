// Seeded cases for `outcomes.cjs`. A pattern is made together with texts that come near to matching
// it, since a random URL would match almost nothing.

const COMPONENTS = "protocol username password hostname port pathname search hash".split(" ");

/** Each is a piece of a pattern, then some texts to try against it. `@name` becomes a fresh name. */
const GROUPS = [
  [":@name", "a", "b1", "", "a/b", "a.b"],
  [":@name?", "a", ""],
  [":@name+", "a", "a/b", ""],
  [":@name*", "a", "a/b", ""],
  ["*", "", "a", "a/b.c"],
  ["*?", "", "a"],
  ["(.*)", "", "ab"],
  ["(\\d+)", "1", "80", "a"],
  [":@name(a|b1)", "a", "b1", "c"],
  [":@name([a-c]+)?", "abc", "", "A"],
  ["{a}?", "a", ""],
  ["{a:@name-}*", "", "ab-", "ab-ac-"],
  ["{:@name.}+", "a.", "a.b."],
  ["{b}", "b"],
];

const SYNTAX_ERRORS = [
  "{",
  "}",
  "(",
  "()",
  "(?:a)",
  "((a))",
  "(é)",
  "(+)",
  "+",
  ":",
  ":1",
  "{a{b}}",
  ":x:x",
];

/** Fixed text for each component. Where there are several strings, the first is the pattern's. */
const TEXTS = {
  protocol: [
    "http",
    "https",
    "HTTPS",
    "app",
    "file",
    "ws",
    "data",
    ["http{s}?", "http", "https"],
    ["(https|app)", "https", "app"],
    ["*", "https", "app"],
    "1a",
    "é",
  ],
  username: ["me", "A", "é", "a b", "%41", ["\\:", ":"], ";"],
  password: ["pw", "é", "a b", ["\\@", "@"], "="],
  hostname: [
    "a",
    "h.test",
    "H.Test",
    ".",
    "-",
    "bücher",
    "xn--bcher-kva",
    "ｅｘ",
    "127.0.0.1",
    "0x7f.1",
    "%61",
    "a<",
    ["[\\:\\:1]", "[::1]", "[0::1]"],
    ["[\\:\\:A\\:*]", "[::a:1]"],
  ],
  port: ["80", "443", "8080", "8", "0", "21", "65536", "x"],
  pathname: [
    "/",
    "/",
    "/",
    "/a",
    "/B",
    "a",
    ".",
    "-",
    "/.",
    "/..",
    "/%2e",
    ".html",
    "é",
    "💩",
    "a b",
    "%41",
    "|",
    "^",
    '"',
    ["\\:", ":"],
    ["\\*", "*"],
    ["\\{", "{"],
    ["\\\\", "\\"],
    "\t",
  ],
  search: ["q=", "a", "B", "&", "é", "a b", "'", '"', "/", ["\\?", "?"], ["\\+", "+"]],
  hash: ["top", "B", "/", "é", "a b", "`", "#", ["\\?", "?"]],
};

const BASES = [
  "https://h.test",
  "https://me:pw@h.test:8080/a/b?q=1#top",
  "http://bücher.test/a/(b)/c:d*?+#{",
  "http://[::1]/a/",
  "file:///a/b",
  "app://open/a/b",
  "data:a/b",
  "nonsense",
];

/** A component's pattern, and a function that makes a text to try against it. */
function generateComponent(random, component) {
  let names = 0;
  const isShort = component === "protocol" || component === "port";
  const pieces = random.several(
    random.oneIn(12) ? 0 : 1,
    isShort && !random.oneIn(6) ? 1 : 4,
    () => {
      if (random.oneIn(100)) return [random.pick(SYNTAX_ERRORS)];
      if (!random.oneIn(isShort ? 6 : 3)) return [random.pick(TEXTS[component])].flat();
      const [pattern, ...texts] = random.pick(GROUPS);
      return [pattern.replace("@name", `${random.pick(["n", "_", "$", "é"])}${names++}`), ...texts];
    },
  );
  if (component === "pathname" && !random.oneIn(4)) pieces.unshift(["/"]);
  const textOf = ([pattern, ...texts]) => (texts.length > 0 ? random.pick(texts) : pattern);
  return {
    pattern: pieces.map(([pattern]) => pattern).join(""),
    makeText() {
      const text = pieces.map(textOf).join("");
      return random.oneIn(10) ? text.toUpperCase() : text;
    },
  };
}

function join({ protocol, username, password, hostname, port, pathname, search, hash }, colon) {
  const optional = (before, text, after = "") => (text === undefined ? "" : before + text + after);
  const credentials = optional("", username, `${optional(colon, password)}@`);
  const authority = optional(`//${credentials}`, hostname, optional(":", port));
  const start = protocol === undefined ? "" : protocol + (authority ? ":" : colon) + authority;
  return start + optional("", pathname) + optional("?", search) + optional("#", hash);
}

/** A constructor string or an object, perhaps with a base URL and options, and six inputs. */
export function generateCase(random) {
  const isString = random.oneIn(2);
  const isAbsolute = isString && !random.oneIn(3);
  const percent = { protocol: isAbsolute ? 100 : 20, hostname: isAbsolute ? 90 : 25, pathname: 75 };
  const parts = COMPONENTS.filter((name) => random.below(100) < (percent[name] ?? 20)).map(
    (name) => [name, generateComponent(random, name)],
  );
  const each = (read) => Object.fromEntries(parts.map(([name, part]) => [name, read(part)]));
  const hasBase = isString && !isAbsolute ? !random.oneIn(20) : random.oneIn(5);
  const baseURL = hasBase ? random.pick(BASES) : undefined;
  const argumentsOf = (components, asString, colon) => {
    if (asString) return [join(components, colon), ...(baseURL ? [baseURL] : [])];
    return [{ ...components, ...(baseURL && { baseURL }) }];
  };

  const pattern = argumentsOf(
    each((part) => part.pattern),
    isString,
    "\\:",
  );
  if (random.oneIn(4)) pattern.push({ ignoreCase: true });
  const inputs = random.several(6, 6, () =>
    argumentsOf(
      each((part) => part.makeText()),
      random.oneIn(2),
      ":",
    ),
  );
  return { pattern, inputs };
}

const ATOMS =
  String.raw`a a b B 1 - . \d \w \W \. \/ \$ \- \x61 \u0061 \x2e \u002b \u212a \u{61} \ud83d\ude00 \cJ \0 \01 \a \p{L} \1 \2 \k<x> \b \B ^ $ ] { }`.split(
    " ",
  );
const CLASS_ATOMS =
  String.raw`a b 1 a-c A-Z c-a \d \W \d-a - \- \/ / . ^ $ & && -- .. \& \b \B | \( \] [a] \q{ab} \--1 +-\- \x2d \x5d \x5e \u0100-\uffff`.split(
    " ",
  );
const OPENERS = ["(?:", "(?:", "(?:", "(?=", "(?!", "(?<=", "(?<x>", "(?<y>"];
const QUANTIFIERS = [
  "*",
  "+",
  "+",
  "?",
  "*?",
  "+?",
  "??",
  "{2}",
  "{0,2}",
  "{1,}",
  "{2,1}",
  "{,2}",
  "**",
];

function generateExpression(random, depth) {
  // The common entries of each list come first, and are picked more often.
  const common = (items) => random.pick(random.oneIn(4) ? items : items.slice(0, items.length / 3));
  const term = () => {
    let atom = common(ATOMS);
    if (random.oneIn(3))
      atom = `[${random.oneIn(3) ? "^" : ""}${random.several(0, 3, () => common(CLASS_ATOMS)).join("")}]`;
    if (depth > 0 && random.oneIn(4))
      atom = `${random.pick(OPENERS)}${generateExpression(random, depth - 1)})`;
    return atom + (random.oneIn(2) ? common(QUANTIFIERS) : "");
  };
  return random.several(1, 2, () => random.several(1, 2, term).join("")).join("|");
}

/** A pathname with a regular expression, ordinary or not, valid or not. */
export function generateRegexpCase(random) {
  const other = () => random.pick(["", "", "", "*", "/*?", ":z?", "/:y*", "{a}?", "(a*)"]);
  const group = `(${generateExpression(random, 2)})${random.pick(["", "", "", "?", "*", "+"])}`;
  const pathname = `${random.pick(["", "/", "/:x"])}${group}${other()}`;
  const text = () => random.several(0, 3, () => random.pick("aaabB1k-./")).join("");
  return {
    pattern: [{ pathname }, { ignoreCase: random.oneIn(4) }],
    inputs: random.several(8, 8, () => [{ pathname: (pathname[0] === "/" ? "/" : "") + text() }]),
  };
}

/** Backreferences to groups before, around and after them, on text that they are likely to match. */
export function generateReferenceCase(random) {
  let names = 0;
  const quantifier = () => random.pick(["", "", "", "", "?", "*", "+", "+?", "*?", "{2}"]);
  const term = (depth) => {
    if (random.oneIn(5)) return `\\${1 + random.below(3)}${quantifier()}`;
    if (depth === 0 || random.oneIn(2)) return random.pick("aab.") + quantifier();
    const opener = random.oneIn(2) ? random.pick(["(?:", "(?=", "(?!", "(?<="]) : `(?<n${names++}>`;
    return `${opener}${expression(depth - 1)})${/[=!]/.test(opener) ? "" : quantifier()}`;
  };
  const expression = (depth) =>
    random.several(1, 2, () => random.several(1, 2, () => term(depth)).join("")).join("|");
  const group = () => `(${expression(random.below(2))})${random.pick(["", "", "", "?", "+"])}`;
  const text = () => random.several(0, 5, () => random.pick("aaab")).join("");
  return {
    pattern: [{ hash: group() + group() + random.pick(["(a*)", "(\\1?)", "(\\2|b)"]) }, {}],
    inputs: random.several(6, 6, () => [{ hash: text() }]),
  };
}
