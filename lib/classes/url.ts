import { serializeHost } from "../host/host.js";
import { Char, without } from "../infra/char.js";
import { Failure, throwIfUndecided } from "../infra/failure.js";
import { basicURLParser } from "../parser/basic-url-parser.js";
import { setThePassword, setTheUsername } from "../parser/credentials.js";
import { State } from "../parser/machine.js";
import { serializeOrigin } from "../parser/origin.js";
import { cannotHaveAUsernamePasswordPort, type ParsedURL } from "../parser/record.js";
import { requireArguments, requireNew, toDOMString } from "../webidl/conversions.js";
import { defineInterface } from "../webidl/interface.js";
import { apiURLParser, parseOrThrow } from "./api-url-parser.js";
import { defineInspect } from "./inspect.js";
import type { URLSearchParams } from "./url-search-params.js";
import {
  hrefOf,
  initialize,
  queryObjectOf,
  recordOf,
  reloadParams,
  replaceURL,
  settleWhenCompared,
  urlSlots,
} from "./url-slots.js";

// Arguments are converted to DOMString, not USVString: the parser itself treats a lone surrogate as
// U+FFFD, which saves a pass. A setter converts before it touches the record, since the conversion
// can run the caller's code. An optional parameter has the default `undefined` so that it is left
// out of the function's length.

/**
 * A parsed URL: https://url.spec.whatwg.org/#url-class
 *
 *     new URL("../c?x=1", "https://example.com/a/b/").href; // "https://example.com/a/c?x=1"
 *
 * The constructor and the `href` setter throw a `TypeError` on an invalid URL. The other setters
 * ignore a value that they cannot use.
 */
class URL {
  constructor(url: string | URL, base: string | URL | undefined = undefined) {
    requireNew(this, URL.prototype);
    requireArguments(arguments.length, 1);
    initialize(this, parseOrThrow(toDOMString(url), toBase(base)));
  }

  /** Like the constructor, but returns null for an invalid URL. */
  static parse(url: string | URL, base: string | URL | undefined = undefined): URL | null {
    requireArguments(arguments.length, 1);
    const result = apiURLParser(toDOMString(url), toBase(base));
    if (result instanceof Failure) return null;
    const instance = Object.create(URL.prototype) as URL;
    initialize(instance, result);
    return instance;
  }

  /** Whether the constructor would succeed. */
  static canParse(url: string | URL, base: string | URL | undefined = undefined): boolean {
    requireArguments(arguments.length, 1);
    return !(apiURLParser(toDOMString(url), toBase(base)) instanceof Failure);
  }

  /** The whole URL, serialized. */
  get href(): string {
    return hrefOf(urlSlots(this));
  }

  set href(value: string) {
    replaceURL(urlSlots(this), parseOrThrow(toDOMString(value)));
  }

  /** The scheme, host and port, as in "https://example.com:8080"; or "null" if the origin is opaque. */
  get origin(): string {
    return serializeOrigin(read(this));
  }

  /** The scheme and ":". */
  get protocol(): string {
    return `${read(this).scheme}:`;
  }

  set protocol(value: string) {
    set(this, value, (url, input) => {
      basicURLParser(`${input}:`, null, url, State.SchemeStart);
    });
  }

  get username(): string {
    return read(this).username;
  }

  set username(value: string) {
    set(this, value, (url, input) => {
      if (!cannotHaveAUsernamePasswordPort(url)) setTheUsername(url, input);
    });
  }

  get password(): string {
    return read(this).password;
  }

  set password(value: string) {
    set(this, value, (url, input) => {
      if (!cannotHaveAUsernamePasswordPort(url)) setThePassword(url, input);
    });
  }

  /** The hostname, and ":" and the port if there is one. */
  get host(): string {
    const { host, port } = read(this);
    return host === null
      ? ""
      : port === null
        ? serializeHost(host)
        : `${serializeHost(host)}:${port}`;
  }

  set host(value: string) {
    set(this, value, (url, input) => {
      if (!url.hasOpaquePath) throwIfUndecided(basicURLParser(input, null, url, State.Host));
    });
  }

  get hostname(): string {
    const { host } = read(this);
    return host === null ? "" : serializeHost(host);
  }

  set hostname(value: string) {
    set(this, value, (url, input) => {
      if (!url.hasOpaquePath) throwIfUndecided(basicURLParser(input, null, url, State.Hostname));
    });
  }

  /** The port, or "" if it is absent or the scheme's default. */
  get port(): string {
    const { port } = read(this);
    return port === null ? "" : String(port);
  }

  set port(value: string) {
    set(this, value, (url, input) => {
      if (cannotHaveAUsernamePasswordPort(url)) return;
      if (input === "") url.port = null;
      else basicURLParser(input, null, url, State.Port);
    });
  }

  get pathname(): string {
    return read(this).path;
  }

  set pathname(value: string) {
    set(this, value, (url, input) => {
      if (url.hasOpaquePath) return;
      url.path = "";
      basicURLParser(input, null, url, State.PathStart);
    });
  }

  /** "?" and the query, or "" if that is absent or empty. */
  get search(): string {
    const { query } = read(this);
    return query ? `?${query}` : "";
  }

  set search(value: string) {
    set(this, value, (url, input) => {
      url.query = null;
      if (input !== "") basicURLParser(without(Char.QuestionMark, input), null, url, State.Query);
    });
    reloadParams(urlSlots(this));
  }

  /** The query as pairs. It is always the same object, and edits to either show in the other. */
  get searchParams(): URLSearchParams {
    return queryObjectOf(urlSlots(this)) as URLSearchParams;
  }

  /** "#" and the fragment, or "" if that is absent or empty. */
  get hash(): string {
    const { fragment } = read(this);
    return fragment ? `#${fragment}` : "";
  }

  set hash(value: string) {
    set(this, value, (url, input) => {
      url.fragment = null;
      if (input !== "") basicURLParser(without(Char.NumberSign, input), null, url, State.Fragment);
    });
  }

  /** The href. */
  toJSON(): string {
    return hrefOf(urlSlots(this));
  }

  /** The href. */
  toString(): string {
    return hrefOf(urlSlots(this));
  }
}

function toBase(base: unknown): string | undefined {
  return base === undefined ? base : toDOMString(base);
}

function read(receiver: URL): Readonly<ParsedURL> {
  return recordOf(urlSlots(receiver));
}

/** Runs an attribute's setter steps. */
function set(receiver: URL, value: unknown, steps: (url: ParsedURL, input: string) => void): void {
  const slots = urlSlots(receiver);
  const input = toDOMString(value);
  steps(recordOf(slots), input);
  slots.href = null;
}

function expose(): typeof URL {
  defineInterface(URL, "URL", ["parse", "canParse"]);
  defineInspect(URL.prototype, "URL", (url, show) => {
    const components: Record<string, unknown> = {};
    for (const key of Object.keys(URL.prototype)) {
      if (/^to/.test(key)) continue;
      try {
        components[key] = url[key as keyof URL];
      } catch (error) {
        // A subclass's getter may throw, and so may `origin` in the lite build. Logging must not.
        components[key] = String(error);
      }
    }
    return show(components);
  });
  settleWhenCompared();
  return URL;
}

// A pure call, so that a bundler can drop the class together with its set-up.
const Exposed = /*#__PURE__*/ expose();
type Exposed = URL;
export { Exposed as URL };
