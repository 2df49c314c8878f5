import { Failure } from "../infra/failure.js";
import { markAsOurs } from "../infra/mark.js";
import { serializeOrigin } from "../parser/origin.js";
import {
  hostAndPortOf,
  hostnameOf,
  passwordOf,
  pathOf,
  portOf,
  hashOf,
  searchOf,
  schemeEndOf,
  schemeOf,
  usernameOf,
  type SerializedURL,
} from "../parser/serialized-url.js";
import { requireArguments, requireNew, toDOMString } from "../webidl/conversions.js";
import { defineInterface } from "../webidl/interface.js";
import { attachSlots, replaceSlots } from "../webidl/slots.js";
import { apiURLParser, parseOrThrow, type Base } from "./api-url-parser.js";
import { defineInspect } from "./inspect.js";
import { prepareForQueryObject, queryObjectOf, replaceWithQuery } from "./query-object.js";
import * as setters from "./setters.js";
import type { URLSearchParams } from "./url-search-params.js";
import { findURLSlots, urlSlots } from "./url-slots.js";

// Arguments are converted to DOMString, not USVString: the parser itself treats a lone surrogate as
// U+FFFD, which saves a pass. An optional parameter has the default `undefined` so that it is left
// out of the function's length.

/** Ours or the platform's, whose type may lack the newer members. */
type AnyURL = Pick<URL, "href" | "toJSON">;

/**
 * A parsed URL: https://url.spec.whatwg.org/#url-class
 *
 *     new URL("../c?x=1", "https://example.com/a/b/").href; // "https://example.com/a/c?x=1"
 *
 * The constructor and the `href` setter throw a `TypeError` on an invalid URL. The other setters
 * ignore a value that they cannot use.
 */
class URL {
  /** https://url.spec.whatwg.org/#dom-url-url */
  constructor(url: string | AnyURL, base: string | AnyURL | undefined = undefined) {
    requireNew(this, URL.prototype);
    requireArguments(arguments.length, 1);
    initialize(this, parseOrThrow(toDOMString(url), toBase(base)));
  }

  /** The URL, or null if it is invalid. https://url.spec.whatwg.org/#dom-url-parse */
  static parse(url: string | AnyURL, base: string | AnyURL | undefined = undefined): URL | null {
    requireArguments(arguments.length, 1);
    const result = apiURLParser(toDOMString(url), toBase(base));
    if (result instanceof Failure) return null;
    const instance = Object.create(URL.prototype) as URL;
    initialize(instance, result);
    return instance;
  }

  /** Whether the constructor would succeed. https://url.spec.whatwg.org/#dom-url-canparse */
  static canParse(url: string | AnyURL, base: string | AnyURL | undefined = undefined): boolean {
    requireArguments(arguments.length, 1);
    return !(apiURLParser(toDOMString(url), toBase(base)) instanceof Failure);
  }

  /** The whole URL, serialized. https://url.spec.whatwg.org/#dom-url-href */
  get href(): string {
    return urlSlots(this).href;
  }

  set href(value: string) {
    replaceWithQuery(this, parseOrThrow(convert(this, value)));
  }

  /** As "https://a.example:8080", or else "null". https://url.spec.whatwg.org/#dom-url-origin */
  get origin(): string {
    return serializeOrigin(urlSlots(this));
  }

  /** The scheme and ":". https://url.spec.whatwg.org/#dom-url-protocol */
  get protocol(): string {
    const url = urlSlots(this);
    return url.href.slice(0, schemeEndOf(url) + 1);
  }

  set protocol(value: string) {
    set(this, value, setters.protocol);
  }

  /** https://url.spec.whatwg.org/#dom-url-username */
  get username(): string {
    return usernameOf(urlSlots(this));
  }

  set username(value: string) {
    set(this, value, setters.username);
  }

  /** https://url.spec.whatwg.org/#dom-url-password */
  get password(): string {
    return passwordOf(urlSlots(this));
  }

  set password(value: string) {
    set(this, value, setters.password);
  }

  /** The hostname, with any port. https://url.spec.whatwg.org/#dom-url-host */
  get host(): string {
    return hostAndPortOf(urlSlots(this));
  }

  set host(value: string) {
    set(this, value, setters.host);
  }

  /** https://url.spec.whatwg.org/#dom-url-hostname */
  get hostname(): string {
    return hostnameOf(urlSlots(this));
  }

  set hostname(value: string) {
    set(this, value, setters.hostname);
  }

  /** Empty if absent or the scheme's default. https://url.spec.whatwg.org/#dom-url-port */
  get port(): string {
    return portOf(urlSlots(this));
  }

  set port(value: string) {
    set(this, value, setters.port);
  }

  /** https://url.spec.whatwg.org/#dom-url-pathname */
  get pathname(): string {
    return pathOf(urlSlots(this));
  }

  set pathname(value: string) {
    set(this, value, setters.pathname);
  }

  /** "?" and the query, or else "". https://url.spec.whatwg.org/#dom-url-search */
  get search(): string {
    return searchOf(urlSlots(this));
  }

  set search(value: string) {
    const input = convert(this, value);
    replaceWithQuery(this, setters.search(urlSlots(this), input));
  }

  /** The query as live pairs. https://url.spec.whatwg.org/#dom-url-searchparams */
  get searchParams(): URLSearchParams {
    return queryObjectOf(this);
  }

  /** "#" and the fragment, or else "". https://url.spec.whatwg.org/#dom-url-hash */
  get hash(): string {
    return hashOf(urlSlots(this));
  }

  set hash(value: string) {
    set(this, value, setters.hash);
  }

  /** The href. https://url.spec.whatwg.org/#dom-url-tojson */
  toJSON(): string {
    return urlSlots(this).href;
  }

  /** The href. */
  toString(): string {
    return urlSlots(this).href;
  }
}

/** https://url.spec.whatwg.org/#url-initialize */
function initialize(url: object, slots: SerializedURL): void {
  attachSlots(url, slots);
  prepareForQueryObject(url);
}

/** A base that is one of our URLs is not parsed again, unless that could give another URL. */
function toBase(base: unknown): Base {
  if (base === undefined || typeof base === "string") return base;
  const text = toDOMString(base);
  const slots = findURLSlots(base);
  // A subclass may have its own `toString`. And the `protocol` setter can make "file://localhost/".
  return slots?.href === text && schemeOf(slots) !== "file" ? slots : text;
}

/** What each setter starts with. It takes the slots only after this, which can run the caller's code. */
function convert(receiver: URL, value: unknown): string {
  urlSlots(receiver);
  return toDOMString(value);
}

function set(receiver: URL, value: unknown, setter: setters.Setter): void {
  const input = convert(receiver, value);
  const before = urlSlots(receiver);
  const after = setter(before, input);
  if (after !== before) replaceSlots(receiver, after);
}

function expose(): typeof URL {
  defineInterface(URL, "URL", ["parse", "canParse"]);
  // The installer patches the faulty `canParse` of Node 20, and must not take ours for it.
  markAsOurs(URL.canParse);
  defineInspect(URL.prototype, "URL", findURLSlots, (url, show) => {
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
  return URL;
}

// A pure call, so that a bundler can drop the class together with its set-up.
const Exposed = /*#__PURE__*/ expose();
type Exposed = URL;
export { Exposed as URL };
