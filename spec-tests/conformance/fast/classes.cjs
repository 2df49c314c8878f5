// The classes around parser.cjs. They put off all the work that they can, and remember its results.

const { decode, encode, parse, querySet, removeTabs, SETS, ...set } = require("./parser.cjs");

const scalar = (value) => String(value).toWellFormed();

function parsePairs(query) {
  const sequences = query.split("&").filter(Boolean);
  return sequences.map((sequence) => {
    const [, name, value] = /^([^=]*)=?(.*)$/s.exec(sequence.replaceAll("+", " "));
    return [decode(name), decode(value)];
  });
}

class URLSearchParams {
  _owner = null;
  _text = null;
  /** The first value of each name, once there are enough pairs to be worth it. */
  _index = null;

  constructor(init = "") {
    this._pairs =
      typeof init === "string"
        ? parsePairs(scalar(init).replace(/^\?/, ""))
        : Array.from(init, ([name, value]) => [name, value]);
  }

  _reset(query) {
    this._pairs = parsePairs(query ?? "");
    this._text = this._index = null;
  }

  _changed() {
    this._text = this._index = null;
    this._owner?._paramsChanged();
  }

  get size() {
    return this._pairs.length;
  }

  append(name, value) {
    this._pairs.push([scalar(name), scalar(value)]);
    this._changed();
  }

  delete(name, value) {
    const pairs = this._pairs;
    for (let i = 0; i < pairs.length; i++) if (matches(pairs[i], name, value)) pairs.splice(i--, 1);
    this._changed();
  }

  get(name) {
    if (this._pairs.length <= 8) return this.getAll(name)[0] ?? null;
    this._index ??= new Map(this._pairs.toReversed());
    return this._index.get(scalar(name)) ?? null;
  }

  getAll(name) {
    return this._pairs.filter((pair) => matches(pair, name)).map((pair) => pair[1]);
  }

  has(name, value) {
    return this._pairs.some((pair) => matches(pair, name, value));
  }

  set(name, value) {
    const first = this._pairs.findIndex((pair) => matches(pair, name));
    if (first < 0) return this.append(name, value);
    this._pairs = this._pairs.filter((pair, i) => i <= first || !matches(pair, name));
    this._pairs[first][1] = scalar(value);
    this._changed();
  }

  sort() {
    this._pairs.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
    this._changed();
  }

  *entries() {
    for (let i = 0; i < this._pairs.length; i++) yield [...this._pairs[i]];
  }

  *keys() {
    for (const [name] of this.entries()) yield name;
  }

  *values() {
    for (const [, value] of this.entries()) yield value;
  }

  [Symbol.iterator]() {
    return this.entries();
  }

  forEach(visit) {
    for (const [name, value] of this.entries()) visit(value, name, this);
  }

  toString() {
    const write = (text) => encode(text, SETS.form).replaceAll(" ", "+");
    return (this._text ??= this._pairs.map((pair) => pair.map(write).join("=")).join("&"));
  }
}

function matches(pair, name, value) {
  return pair[0] === scalar(name) && (value === undefined || pair[1] === scalar(value));
}

let last = { text: null, record: null };

function parseBase(text) {
  if (last.text !== text) last = { text, record: parse(text, null) };
  return last.record;
}

function parseAgainst(input, base) {
  const record = base === undefined ? null : parseBase(scalar(base));
  return base !== undefined && !record ? null : parse(scalar(input), record);
}

function refuse() {
  throw new TypeError("Invalid URL");
}

function originOf(url) {
  if (url.scheme === "blob") {
    const inner = typeof url.path === "string" && parse(url.path, null);
    return inner && /^https?$/.test(inner.scheme) ? originOf(inner) : "null";
  }
  return /^(?:https?|wss?|ftp)$/.test(url.scheme) ? `${url.scheme}://${hostOf(url)}` : "null";
}

const hostOf = ({ host, port }) => (host ?? "") + (port === null ? "" : `:${port}`);
const pathOf = ({ path }) =>
  typeof path === "string" ? path : path.map((segment) => `/${segment}`).join("");

function serialize(url) {
  const { scheme, username, password, host, query, fragment } = url;
  const credentials = username || password ? `${username}${password && `:${password}`}@` : "";
  const path = pathOf(url);
  const authority =
    host !== null ? `//${credentials}${hostOf(url)}` : /^\/\//.test(path) ? "/." : "";
  const ending = (query === null ? "" : `?${query}`) + (fragment === null ? "" : `#${fragment}`);
  return `${scheme}:${authority}${path}${ending}`;
}

class URL {
  _params = null;
  /** The parameters have changed, and the record's query has not yet followed. */
  _isBehind = false;
  _href = null;
  _origin = null;
  _pathname = null;

  constructor(input, base) {
    this._url = parseAgainst(input, base) ?? refuse();
  }

  static canParse(input, base) {
    return parseAgainst(input, base) !== null;
  }

  static parse(input, base) {
    return URL.canParse(input, base) ? new URL(input, base) : null;
  }

  _paramsChanged() {
    this._isBehind = true;
    this._href = null;
  }

  _current() {
    if (this._isBehind) this._url.query = this._params.toString() || null;
    this._isBehind = false;
    return this._url;
  }

  /** The record, for a setter to change. */
  _edit() {
    this._href = this._origin = this._pathname = null;
    return this._current();
  }

  _mayHaveCredentials() {
    return Boolean(this._url.host) && this._url.scheme !== "file";
  }

  get href() {
    return (this._href ??= serialize(this._current()));
  }

  set href(value) {
    const url = parse(scalar(value), null) ?? refuse();
    this._edit();
    this._url = url;
    this._params?._reset(url.query);
  }

  get origin() {
    return (this._origin ??= originOf(this._url));
  }

  get protocol() {
    return `${this._url.scheme}:`;
  }

  set protocol(value) {
    set.setScheme(this._edit(), removeTabs(scalar(value)));
  }

  get username() {
    return this._url.username;
  }

  set username(value) {
    if (this._mayHaveCredentials()) this._edit().username = encode(scalar(value), SETS.userinfo);
  }

  get password() {
    return this._url.password;
  }

  set password(value) {
    if (this._mayHaveCredentials()) this._edit().password = encode(scalar(value), SETS.userinfo);
  }

  get host() {
    return hostOf(this._url);
  }

  set host(value) {
    set.setHost(this._edit(), removeTabs(scalar(value)), true);
  }

  get hostname() {
    return this._url.host ?? "";
  }

  set hostname(value) {
    set.setHost(this._edit(), removeTabs(scalar(value)), false);
  }

  get port() {
    return String(this._url.port ?? "");
  }

  set port(value) {
    if (!this._mayHaveCredentials()) return;
    if (value === "") this._edit().port = null;
    else set.setLeadingPort(this._edit(), removeTabs(scalar(value)));
  }

  get pathname() {
    return (this._pathname ??= pathOf(this._url));
  }

  set pathname(value) {
    set.setPath(this._edit(), removeTabs(scalar(value)));
  }

  get search() {
    const { query } = this._current();
    return query ? `?${query}` : "";
  }

  set search(value) {
    const url = this._edit();
    const text = scalar(value).replace(/^\?/, "");
    url.query = value === "" ? null : encode(removeTabs(text), querySet(url));
    this._params?._reset(url.query);
  }

  get searchParams() {
    if (!this._params) {
      this._params = new URLSearchParams();
      this._params._reset(this._url.query);
      this._params._owner = this;
    }
    return this._params;
  }

  get hash() {
    return this._url.fragment ? `#${this._url.fragment}` : "";
  }

  set hash(value) {
    const text = removeTabs(scalar(value).replace(/^#/, ""));
    this._edit().fragment = value === "" ? null : encode(text, SETS.fragment);
  }

  toString() {
    return this.href;
  }

  toJSON() {
    return this.href;
  }
}

module.exports = { URL, URLSearchParams };
