import { without } from "../infra/char.js";
import { Failure, throwIfUndecided } from "../infra/failure.js";
import { parseComponent, parseInto } from "../parser/basic-url-parser.js";
import { setThePassword, setTheUsername } from "../parser/credentials.js";
import { serializeOrigin } from "../parser/origin.js";
import { cannotHaveAUsernamePasswordPort, type ParsedURL } from "../parser/record.js";
import {
  hasOpaquePath,
  hostAndPortOf,
  hostnameOf,
  passwordOf,
  pathOf,
  portOf,
  hashOf,
  searchOf,
  recordOf,
  schemeEndOf,
  usernameOf,
} from "../parser/serialized-url.js";
import { serialize } from "../parser/serializer.js";
import { withFragment, withHref, withPath, withQuery } from "../parser/splice.js";
import { hostnameState, hostState, portState } from "../parser/states/authority.js";
import { pathStartState } from "../parser/states/path.js";
import { fragmentState, queryState } from "../parser/states/query-and-fragment.js";
import { schemeStartState } from "../parser/states/scheme.js";
import { requireArguments, requireNew, toDOMString } from "../webidl/conversions.js";
import { defineInterface } from "../webidl/interface.js";
import { replaceSlots } from "../webidl/slots.js";
import { apiURLParser, parseOrThrow } from "./api-url-parser.js";
import { defineInspect } from "./inspect.js";
import { queryObjectOf, replaceWithQuery } from "./query-object.js";
import type { URLSearchParams } from "./url-search-params.js";
import { findURLSlots, initialize, urlSlots } from "./url-slots.js";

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
  constructor(url: string | AnyURL, base: string | AnyURL | undefined = undefined) {
    requireNew(this, URL.prototype);
    requireArguments(arguments.length, 1);
    initialize(this, parseOrThrow(toDOMString(url), toBase(base)));
  }

  /** Like the constructor, but returns null for an invalid URL. */
  static parse(url: string | AnyURL, base: string | AnyURL | undefined = undefined): URL | null {
    requireArguments(arguments.length, 1);
    const result = apiURLParser(toDOMString(url), toBase(base));
    if (result instanceof Failure) return null;
    const instance = Object.create(URL.prototype) as URL;
    initialize(instance, result);
    return instance;
  }

  /** Whether the constructor would succeed. */
  static canParse(url: string | AnyURL, base: string | AnyURL | undefined = undefined): boolean {
    requireArguments(arguments.length, 1);
    return !(apiURLParser(toDOMString(url), toBase(base)) instanceof Failure);
  }

  /** The whole URL, serialized. */
  get href(): string {
    return urlSlots(this).href;
  }

  set href(value: string) {
    const url = parseOrThrow(convert(this, value));
    replaceWithQuery(this, withHref(url, url.href));
  }

  /** The scheme, host and port, as in "https://example.com:8080"; or "null" if the origin is opaque. */
  get origin(): string {
    return serializeOrigin(urlSlots(this));
  }

  /** The scheme and ":". */
  get protocol(): string {
    const url = urlSlots(this);
    return url.href.slice(0, schemeEndOf(url) + 1);
  }

  set protocol(value: string) {
    set(this, value, (url, input) => {
      parseInto(url, `${input}:`, schemeStartState);
    });
  }

  get username(): string {
    return usernameOf(urlSlots(this));
  }

  set username(value: string) {
    set(this, value, (url, input) => {
      if (!cannotHaveAUsernamePasswordPort(url)) setTheUsername(url, input);
    });
  }

  get password(): string {
    return passwordOf(urlSlots(this));
  }

  set password(value: string) {
    set(this, value, (url, input) => {
      if (!cannotHaveAUsernamePasswordPort(url)) setThePassword(url, input);
    });
  }

  /** The hostname, and ":" and the port if there is one. */
  get host(): string {
    return hostAndPortOf(urlSlots(this));
  }

  set host(value: string) {
    set(this, value, (url, input) => {
      if (!url.hasOpaquePath) throwIfUndecided(parseInto(url, input, hostState));
    });
  }

  get hostname(): string {
    return hostnameOf(urlSlots(this));
  }

  set hostname(value: string) {
    set(this, value, (url, input) => {
      if (!url.hasOpaquePath) throwIfUndecided(parseInto(url, input, hostnameState));
    });
  }

  /** The port, or "" if it is absent or the scheme's default. */
  get port(): string {
    return portOf(urlSlots(this));
  }

  set port(value: string) {
    set(this, value, (url, input) => {
      if (cannotHaveAUsernamePasswordPort(url)) return;
      if (input === "") url.port = null;
      else parseInto(url, input, portState);
    });
  }

  get pathname(): string {
    return pathOf(urlSlots(this));
  }

  set pathname(value: string) {
    const input = convert(this, value);
    const url = urlSlots(this);
    if (!hasOpaquePath(url))
      replaceSlots(this, withPath(url, parseComponent(url, input, pathStartState)));
  }

  /** "?" and the query, or "" if that is absent or empty. */
  get search(): string {
    return searchOf(urlSlots(this));
  }

  set search(value: string) {
    const input = convert(this, value);
    const url = urlSlots(this);
    const query = input === "" ? null : parseComponent(url, without("?", input), queryState);
    replaceWithQuery(this, withQuery(url, query));
  }

  /** The query as pairs. It is always the same object, and edits to either show in the other. */
  get searchParams(): URLSearchParams {
    return queryObjectOf(this) as URLSearchParams;
  }

  /** "#" and the fragment, or "" if that is absent or empty. */
  get hash(): string {
    return hashOf(urlSlots(this));
  }

  set hash(value: string) {
    const input = convert(this, value);
    const url = urlSlots(this);
    const fragment = input === "" ? null : parseComponent(url, without("#", input), fragmentState);
    replaceSlots(this, withFragment(url, fragment));
  }

  /** The href. */
  toJSON(): string {
    return urlSlots(this).href;
  }

  /** The href. */
  toString(): string {
    return urlSlots(this).href;
  }
}

function toBase(base: unknown): string | undefined {
  return base === undefined ? base : toDOMString(base);
}

/** What each setter starts with. It takes the slots only after this, which can run the caller's code. */
function convert(receiver: URL, value: unknown): string {
  urlSlots(receiver);
  return toDOMString(value);
}

/** Runs an attribute's setter steps on the URL's record, and keeps the outcome. */
function set(receiver: URL, value: unknown, steps: (url: ParsedURL, input: string) => void): void {
  const input = convert(receiver, value);
  const url = recordOf(urlSlots(receiver));
  steps(url, input);
  replaceSlots(receiver, serialize(url));
}

function expose(): typeof URL {
  defineInterface(URL, "URL", ["parse", "canParse"]);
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
