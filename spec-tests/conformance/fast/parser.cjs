// A correct URL parser that is built as the fast ones are, to put faults into. It has no state
// machine. It cuts the input at delimiters, scans in blocks of 16, and keeps caches and scratch space.

const { domainToASCII } = require("evergreen-url/idna");

const PORTS = new Map(Object.entries({ ftp: 21, http: 80, https: 443, ws: 80, wss: 443 }));
const isSpecial = (scheme) => scheme === "file" || PORTS.has(scheme);

/** A table of the ASCII characters to encode. */
function encodeSet(members) {
  return Uint8Array.from({ length: 128 }, (_, code) =>
    Number(code < 32 || code === 127 || members.includes(String.fromCharCode(code)))
  );
}

const SETS = {
  control: encodeSet(""),
  fragment: encodeSet(' "<>`'),
  query: encodeSet(' "#<>'),
  specialQuery: encodeSet(" \"#<>'"),
  path: encodeSet(' "#<>?^`{}'),
  userinfo: encodeSet(' "#<>?^`{}/:;=@[\\]|'),
  form: encodeSet("\"#<>?^`{}/:;=@[\\]|$%&+,!'()~"),
};

function hasAny(text, start, end, set) {
  let found = 0;
  for (let i = start; i < end; i++) found |= set[text.charCodeAt(i)] ?? 1;
  return found !== 0;
}

function needsEncoding(text, set) {
  let i = 0;
  for (; i + 16 <= text.length; i += 16) if (hasAny(text, i, i + 16, set)) return true;
  return hasAny(text, i, text.length, set);
}

function encode(text, set) {
  if (!needsEncoding(text, set)) return text;
  let output = "";
  for (const byte of Buffer.from(text)) {
    const isPlain = set[byte] === 0;
    output += isPlain ? String.fromCharCode(byte) : `%${hex(byte)}`;
  }
  return output;
}

const hex = (byte) => byte.toString(16).toUpperCase().padStart(2, "0");
const UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });

function decode(text) {
  if (!text.includes("%")) return text;
  const bytes = Buffer.from(text).toString("latin1");
  const decoded = bytes.replace(/%([0-9a-f]{2})/gi, (_, digits) =>
    String.fromCharCode(parseInt(digits, 16))
  );
  return UTF8.decode(Buffer.from(decoded, "latin1"));
}

function parseNumber(part) {
  if (/^0x[0-9a-f]*$/.test(part)) return parseInt(`0${part.slice(2)}`, 16);
  if (/^0[0-7]*$/.test(part)) return parseInt(part, 8);
  return /^[1-9]\d*$/.test(part) ? Number(part) : NaN;
}

function parseIPv4(domain) {
  const numbers = domain.replace(/\.$/, "").split(".").map(parseNumber);
  let address = numbers.pop();
  if (numbers.length > 3 || !(address < 256 ** (4 - numbers.length))) return null;
  if (!numbers.every((number) => number < 256)) return null;
  for (const [i, number] of numbers.entries()) address += number * 256 ** (3 - i);
  return [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join(".");
}

const pieces = new Uint16Array(8);
const BYTE = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const DOTTED = new RegExp(`(?<=:)${Array(4).fill(BYTE).join("\\.")}$`);

function parseIPv6(text) {
  const halves = text
    .replace(DOTTED, (_, a, b, c, d) => `${hex(+a)}${hex(+b)}:${hex(+c)}${hex(+d)}`)
    .split("::")
    .map((half) => (half === "" ? [] : half.split(":")));
  const [head, tail = []] = halves;
  const count = head.length + tail.length;
  if (halves.length > 2 || (halves.length === 2 ? count > 7 : count !== 8)) return null;
  if (!halves.flat().every((piece) => /^[0-9a-f]{1,4}$/i.test(piece))) return null;
  pieces.fill(0);
  for (const [i, piece] of head.entries()) pieces[i] = parseInt(piece, 16);
  for (const [i, piece] of tail.entries()) pieces[8 - tail.length + i] = parseInt(piece, 16);

  const full = Array.from(pieces, (piece) => piece.toString(16)).join(":");
  const [zeros] = [...full.matchAll(/(?:^|:)0(?::0)+(?::|$)/g)].sort(
    (a, b) => b[0].split("0").length - a[0].split("0").length
  );
  if (!zeros) return `[${full}]`;
  return `[${full.slice(0, zeros.index)}::${full.slice(zeros.index + zeros[0].length)}]`;
}

function parseDomain(text) {
  const domain = /^[\w.-]+$/.test(text) ? text.toLowerCase() : domainToASCII(decode(text));
  if (domain === null) return null;
  return /(?:^|\.)(?:\d+|0x[0-9a-f]*)\.?$/.test(domain) ? parseIPv4(domain) : domain;
}

function parseNewHost(text, isOpaque) {
  if (text[0] === "[") return text.endsWith("]") ? parseIPv6(text.slice(1, -1)) : null;
  if (!isOpaque) return parseDomain(text);
  return /[\0 #/:<>?@[\\\]^|]/.test(text) ? null : encode(text, SETS.control);
}

const hosts = new Map();

function parseHost(text, isOpaque) {
  const key = `${isOpaque} ${text}`;
  if (!hosts.has(key)) {
    if (hosts.size === 64) hosts.delete(hosts.keys().next().value);
    hosts.set(key, parseNewHost(text, isOpaque));
  }
  return hosts.get(key);
}

/** False if the digits are no port. */
function setPort(url, digits) {
  if (!/^\d*$/.test(digits) || Number(digits) > 65535) return false;
  const port = digits === "" ? null : Number(digits);
  url.port = port === PORTS.get(url.scheme) ? null : port;
  return true;
}

const splitHost = (text) => /^((?:\[[^\]]*|[^:])*)(?::(.*))?$/s.exec(text).slice(1);
const authorityOf = (url, text) => (isSpecial(url.scheme) ? /^[^/\\]*/ : /^[^/]*/).exec(text)[0];

function setFileHost(url, text) {
  const host = text === "" ? "" : parseHost(text, false);
  if (host !== null) url.host = host === "localhost" ? "" : host;
  return host !== null;
}

function setAuthority(url, text) {
  const at = text.lastIndexOf("@");
  if (at >= 0) {
    const [, username, password] = /^([^:]*):?(.*)$/s.exec(text.slice(0, at));
    url.username = encode(username, SETS.userinfo);
    url.password = encode(password, SETS.userinfo);
  }
  const [host, port] = splitHost(text.slice(at + 1));
  if (host === "" && (text !== "" || isSpecial(url.scheme))) return false;
  url.host = parseHost(host, !isSpecial(url.scheme));
  return url.host !== null && setPort(url, port ?? "");
}

const DRIVE = /^[a-z][:|]$/i;
const STARTS_WITH_DRIVE = /^[a-z][:|](?:[/\\]|$)/i;

function shorten({ scheme, path }) {
  if (scheme !== "file" || path.length !== 1 || !/^[a-z]:$/i.test(path[0])) path.pop();
}

function appendSegments(url, text) {
  const segments = text.split(isSpecial(url.scheme) ? /[/\\]/ : "/");
  const isPlain = !/[.%|]/.test(text);
  for (const [i, segment] of segments.entries()) {
    const dots = isPlain ? "" : segment.replace(/%2e/gi, ".");
    if (dots === "..") shorten(url);
    if (dots === "." || dots === "..") {
      if (i === segments.length - 1) url.path.push("");
    } else if (url.scheme === "file" && url.path.length === 0 && DRIVE.test(segment))
      url.path.push(`${segment[0]}:`);
    else url.path.push(encode(segment, SETS.path));
  }
}

const isSlash = (url, character) =>
  character === "/" || (character === "\\" && isSpecial(url.scheme));

function startPath(url, text) {
  if (text !== "" || isSpecial(url.scheme))
    appendSegments(url, isSlash(url, text[0]) ? text.slice(1) : text);
}

function parseAuthorityAndPath(url, text) {
  if (isSpecial(url.scheme)) text = text.replace(/^[/\\]+/, "");
  const authority = authorityOf(url, text);
  if (!setAuthority(url, authority)) return false;
  startPath(url, text.slice(authority.length));
  return true;
}

function inheritPath(url, text, base) {
  url.path = base.path.slice();
  if (text === "") return void (url.query = base.query);
  if (url.scheme === "file" && STARTS_WITH_DRIVE.test(text)) url.path = [];
  else shorten(url);
  appendSegments(url, text);
}

function parseRelative(url, text, base) {
  if (isSlash(url, text[0]) && isSlash(url, text[1]))
    return parseAuthorityAndPath(url, text.slice(2));
  for (const part of ["username", "password", "host", "port"]) url[part] = base[part];
  if (isSlash(url, text[0])) appendSegments(url, text.slice(1));
  else inheritPath(url, text, base);
  return true;
}

function parseFile(url, text, base) {
  url.host = "";
  if (/^[/\\]{2}/.test(text)) {
    const host = authorityOf(url, text.slice(2));
    if (DRIVE.test(host)) appendSegments(url, text.slice(2));
    else if (setFileHost(url, host)) startPath(url, text.slice(2 + host.length));
    else return false;
    return true;
  }
  if (base) url.host = base.host;
  if (!base) startPath(url, text);
  else if (!isSlash(url, text[0])) inheritPath(url, text, base);
  else {
    if (!STARTS_WITH_DRIVE.test(text.slice(1)) && /^[a-z]:$/i.test(base.path[0]))
      url.path.push(base.path[0]);
    appendSegments(url, text.slice(1));
  }
  return true;
}

/** `text` follows the scheme, and has no query or fragment. `hasMore` is true if one followed it. */
function parseHierarchy(url, text, base, hasMore) {
  if (url.scheme === "file") return parseFile(url, text, base);
  if (base) return parseRelative(url, text, base);
  if (isSpecial(url.scheme)) return parseAuthorityAndPath(url, text);
  if (text.startsWith("//")) return parseAuthorityAndPath(url, text.slice(2));
  if (text[0] === "/") appendSegments(url, text.slice(1));
  else url.path = encode(text, SETS.control).replace(/ $/, hasMore ? "%20" : " ");
  return true;
}

const removeTabs = (text) => (/[\t\n\r]/.test(text) ? text.replace(/[\t\n\r]/g, "") : text);

function trim(text) {
  let [start, end] = [0, text.length];
  while (start < end && text[start] <= " ") start++;
  while (start < end && text[end - 1] <= " ") end--;
  return text.slice(start, end);
}

const querySet = (url) => (isSpecial(url.scheme) ? SETS.specialQuery : SETS.query);
const PARTS = /^(?:([a-z][a-z0-9+.-]*):)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

/** A record, or null for failure. */
function parse(input, base) {
  const [, written, text, query, fragment] = PARTS.exec(removeTabs(trim(input)));
  const scheme = written?.toLowerCase() ?? base?.scheme;
  if (scheme === undefined) return null;
  if (written && !(isSpecial(scheme) && scheme === base?.scheme)) base = null;
  const url = { scheme, username: "", password: "", host: null, port: null, path: [], query: null };
  if (typeof base?.path === "string") {
    if (text !== "" || query !== undefined || fragment === undefined) return null;
    Object.assign(url, base);
  } else if (!parseHierarchy(url, text, base, (query ?? fragment) !== undefined)) return null;
  if (query !== undefined) url.query = encode(query, querySet(url));
  url.fragment = fragment === undefined ? null : encode(fragment, SETS.fragment);
  return url;
}

function setScheme(url, value) {
  const scheme = /^[a-z][a-z0-9+.-]*(?=:|$)/i.exec(value)?.[0].toLowerCase();
  if (!scheme || isSpecial(scheme) !== isSpecial(url.scheme)) return;
  if (scheme === "file" && (url.username || url.password || url.port !== null)) return;
  if (url.scheme === "file" && url.host === "") return;
  url.scheme = scheme;
  if (url.port === PORTS.get(scheme)) url.port = null;
}

function setHost(url, value, mayHavePort) {
  if (typeof url.path === "string") return;
  const text = authorityOf(url, value.replace(/[?#].*/s, ""));
  if (url.scheme === "file") return void setFileHost(url, text);
  const [name, port] = splitHost(text);
  if (port !== undefined && !mayHavePort) return;
  const needsHost = isSpecial(url.scheme) || url.username || url.password || url.port !== null;
  if (name === "" && (needsHost || port !== undefined)) return;
  const host = parseHost(name, !isSpecial(url.scheme));
  if (host === null) return;
  url.host = host;
  setLeadingPort(url, port ?? "");
}

function setLeadingPort(url, value) {
  if (/^\d/.test(value)) setPort(url, /^\d+/.exec(value)[0]);
}

function setPath(url, value) {
  if (typeof url.path === "string") return;
  url.path = [];
  startPath(url, value);
  if (url.host === null && url.path.length === 0) url.path.push("");
}

module.exports = {
  ...{ decode, encode, parse, querySet, removeTabs, SETS },
  ...{ setHost, setLeadingPort, setPath, setScheme },
};
