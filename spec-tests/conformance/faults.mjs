// Single faults to put into whatwg-url. Each is the anchor in the standard that it should be blamed
// on, a file, the place in that file, the right text and the wrong text.

const MACHINE = "url-state-machine";
const state = (name, right, wrong, anchor = `${name.replaceAll(" ", "-")}-state`) => [
  anchor,
  MACHINE,
  `case "${name}":`,
  right,
  wrong,
];
const inFunction = (anchor, file, name, right, wrong) => [
  anchor,
  file,
  `function ${name}(`,
  right,
  wrong,
];
const setter = (name, right, wrong) => [
  `dom-url-${name}`,
  "URL-impl",
  `set ${name}(`,
  right,
  wrong,
];
const encodeSet = (name, constant, right, wrong) => [
  `${name}-percent-encode-set`,
  "percent-encoding",
  constant,
  right,
  wrong,
];
const idna = (right, wrong) =>
  inFunction("concept-domain-to-ascii", "url-miscellaneous", "domainParserToASCII", right, wrong);

export const FAULTS = {
  "a scheme may start with a digit": state(
    "scheme start",
    "isASCIIAlpha(c)",
    "isASCIIAlphanumeric(c)",
  ),
  "a scheme may hold an underscore": state(
    "scheme",
    'c === p("-")',
    'c === p("-") || c === p("_")',
  ),
  "a new scheme keeps its default port": state("scheme", "url.port = null;", ""),
  "a fragment drops the query of an opaque base": state("no scheme", "url.query = base.query;", ""),
  "a reference drops the base's password": state("relative", "url.password = base.password;", ""),
  "a path from the root drops the base's username": state(
    "relative slash",
    "url.username = base.username;",
    "",
  ),
  "spare backslashes are not skipped": state(
    "special authority ignore slashes",
    ' && c !== p("\\\\")',
    "",
  ),
  'a second "@" is dropped': state("authority", "buffer = `%40${buffer}`;", ""),
  'a second ":" in credentials is dropped': state("authority", " && !passwordTokenSeen", ""),
  "a host with credentials can be emptied": state(
    "hostname",
    "includesCredentials(url) || ",
    "",
    "host-state",
  ),
  "port 65535 is refused": state("port", "2 ** 16 - 1", "2 ** 16 - 2"),
  "a port with a leading zero is octal": state(
    "port",
    "parseInt(buffer, 10)",
    "parseInt(buffer, /^0[0-7]+$/.test(buffer) ? 8 : 10)",
  ),
  "a file reference drops the base's host": state("file", "url.host = base.host;", ""),
  "the base's drive letter is lost": state("file slash", "url.path.push(base.path[0]);", ""),
  "localhost stays in a file URL": state("file host", 'host === "localhost"', "false"),
  "an empty pathname erases a hostless path": state("path start", 'url.path.push("");', ""),
  '".%2e" is no double dot': inFunction(
    "path-state",
    MACHINE,
    "isDoubleDot",
    ' || buffer === ".%2e"',
    "",
  ),
  "a drive letter is normalized anywhere": state("path", "url.path.length === 0 &&", ""),
  'a space before "#" stays in an opaque path': state(
    "opaque path",
    ' || remaining === p("#")',
    "",
    "cannot-be-a-base-url-path-state",
  ),
  "a carriage return is not removed": inFunction(
    "concept-basic-url-parser",
    MACHINE,
    "trimTabAndNewline",
    "|\\u000D",
    "",
  ),
  '".." removes a drive letter': inFunction(
    "shorten-a-urls-path",
    MACHINE,
    "shortenPath",
    'url.scheme === "file"',
    "false",
  ),
  "the default port of ftp is 22": [
    "default-port",
    "url-miscellaneous",
    "specialSchemes",
    "21",
    "22",
  ],
  "gopher is special": [
    "special-scheme",
    "url-miscellaneous",
    "specialSchemes",
    '["ftp", 21],',
    '["ftp", 21], ["gopher", 70],',
  ],

  "an early IPv4 part may be 256": inFunction(
    "concept-ipv4-parser",
    MACHINE,
    "parseIPv4",
    "numbers[i] > 255",
    "numbers[i] > 256",
  ),
  "octal is read as decimal": inFunction(
    "ipv4-number-parser",
    "url-miscellaneous",
    "parseIPv4Number",
    "parseInt(input, R)",
    "parseInt(input, R === 8 ? 10 : R)",
  ),
  "a final dot hides a number": inFunction(
    "ends-in-a-number-checker",
    "url-miscellaneous",
    "endsInANumber",
    "parts.pop();",
    "",
  ),
  "an IPv6 piece may have five digits": inFunction(
    "concept-ipv6-parser",
    MACHINE,
    "parseIPv6",
    "length < 4",
    "length < 5",
  ),
  "the IPv4 part of IPv6 may have leading zeros": inFunction(
    "concept-ipv6-parser",
    MACHINE,
    "parseIPv6",
    "ipv4Piece === 0",
    "false",
  ),
  "one zero piece is compressed": inFunction(
    "concept-ipv6-serializer",
    MACHINE,
    "findTheIPv6AddressCompressedPieceIndex",
    "longestSize = 1",
    "longestSize = 0",
  ),
  "an opaque host is lowercased": inFunction(
    "concept-opaque-host-parser",
    MACHINE,
    "parseOpaqueHost",
    "String(input,",
    "String(input.replace(/[A-Z]/g, (c) => c.toLowerCase()),",
  ),
  "a domain may hold U+007F": inFunction(
    "forbidden-domain-code-point",
    "url-miscellaneous",
    "containsForbiddenDomainCodePoint",
    " || cp === 0x7f",
    "",
  ),
  "IDNA is transitional": idna("transitionalProcessing: false", "transitionalProcessing: true"),
  "joiners are not checked": idna("checkJoiners: true", "checkJoiners: false"),
  "hyphens are checked": idna("checkHyphens: beStrict", "checkHyphens: true"),

  "U+007F is not encoded": encodeSet(
    "c0-control",
    "function isC0ControlPercentEncode",
    "0x7e",
    "0x7f",
  ),
  "a fragment keeps its backtick": encodeSet("fragment", "extraFragment", ', p("`")', ""),
  "a special query keeps its apostrophe": encodeSet(
    "special-query",
    "const extraSpecialQuery",
    `, p("'")`,
    "",
  ),
  'a path encodes "|"': encodeSet("path", "const extraPath", 'p("^")', 'p("^"), p("|")'),
  'credentials keep ";"': encodeSet("userinfo", "const extraUserinfo", 'p(";"),', ""),
  'a form keeps "+"': inFunction(
    "concept-urlencoded-parser",
    "urlencoded",
    "parseUrlencoded",
    "value = replaceByteInByteSequence(value, 0x2b, 0x20);",
    "",
  ),

  "a file URL takes a username": setter(
    "username",
    "usm.cannotHaveAUsernamePasswordPort(this._url)",
    "!this._url.host",
  ),
  "an opaque path takes a host": setter("host", "usm.hasAnOpaquePath(this._url)", "false"),
  "an empty port is 0": setter("port", "port = null", "port = 0"),
  'search drops every leading "?"': setter("search", "v.substring(1)", 'v.replace(/^\\?+/, "")'),
  'an empty hash leaves "#"': setter("hash", "fragment = null", 'fragment = ""'),
  'the serializer leaves out "/."': inFunction(
    "concept-url-serializer",
    MACHINE,
    "serializeURL",
    'output += "/.";',
    "",
  ),
};
