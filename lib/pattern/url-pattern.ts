import { defineInspect } from "../classes/inspect.js";
import { requireNew, toUSVString } from "../webidl/conversions.js";
import { findHidden, hide } from "../webidl/hidden-state.js";
import { defineInterface } from "../webidl/interface.js";
import { notA, type Slots } from "../webidl/slots.js";
import { Component, COMPONENT_NAMES } from "./components.js";
import { create, type Pattern } from "./create.js";
import {
  createResult,
  isDictionary,
  toIgnoreCase,
  toInput,
  toOptionalUSVString,
  type URLPatternInput,
  type URLPatternOptions,
  type URLPatternResult,
} from "./dictionaries.js";
import type { Init } from "./init.js";
import { readInput, match } from "./match.js";
import type { Captures } from "./matching/backtracker.js";

/** A string, or a `URL` of any class. */
type BaseURL = string | { readonly href: string };

/** https://urlpattern.spec.whatwg.org/#urlpattern-associated-url-pattern */
interface PatternSlots extends Slots {
  readonly brand: "URLPattern";
  readonly pattern: Pattern;
}

// An optional parameter has the default `undefined` so that it is left out of the function's length.

/**
 * A pattern that URLs can match: https://urlpattern.spec.whatwg.org/#urlpattern-class
 *
 *     const route = new URLPattern({ pathname: "/books/:id" });
 *     route.exec("https://example.com/books/42").pathname.groups.id; // "42"
 *
 * The constructor throws a `TypeError` on an invalid pattern. An invalid URL matches nothing.
 */
class URLPattern {
  /** Pass a base URL's `href`, unless options follow: Web IDL takes an object for the options. */
  constructor(input: URLPatternInput, baseURL: BaseURL, options?: URLPatternOptions);
  constructor(input?: URLPatternInput, options?: URLPatternOptions);
  /**
   * https://urlpattern.spec.whatwg.org/#dom-urlpattern-urlpattern
   * https://urlpattern.spec.whatwg.org/#urlpattern-initialize
   */
  constructor(input: unknown = undefined, second?: unknown, third?: unknown) {
    requireNew(this, URLPattern.prototype);
    // https://webidl.spec.whatwg.org/#dfn-overload-resolution-algorithm
    const hasBase = arguments.length > 2 || !isDictionary(second);
    const converted = toInput(input);
    const baseURL = hasBase ? toUSVString(second) : undefined;
    const ignoreCase = toIgnoreCase(hasBase ? third : second);
    refuseBaseForInit(converted, baseURL);
    const pattern = create(converted, baseURL, ignoreCase);
    const slots: PatternSlots = { brand: "URLPattern", pattern };
    // Comparisons, snapshots and copies see as little as of the platform's class.
    hide(this, slots);
  }

  /**
   * Whether a URL matches. It may be a string, a `URL` object, or some of its components.
   *
   * https://urlpattern.spec.whatwg.org/#dom-urlpattern-test
   */
  test(input: URLPatternInput | undefined = undefined, baseURL?: BaseURL): boolean {
    const pattern = patternOf(this);
    const converted = toInput(input);
    const base = toOptionalUSVString(baseURL);
    refuseBaseForInit(converted, base);
    const url = readInput(converted, base);
    return !!url && match(pattern, url);
  }

  /**
   * Like `test`, but gives what each group matched, or null.
   *
   * https://urlpattern.spec.whatwg.org/#dom-urlpattern-exec
   */
  exec(input: URLPatternInput | undefined = undefined, baseURL?: BaseURL): URLPatternResult | null {
    const pattern = patternOf(this);
    const converted = toInput(input);
    const base = toOptionalUSVString(baseURL);
    refuseBaseForInit(converted, base);
    const url = readInput(converted, base);
    const captures: Captures[] = [];
    if (!url || !match(pattern, url, captures)) return null;
    return createResult(pattern, converted, base, url, captures);
  }

  /** https://urlpattern.spec.whatwg.org/#dom-urlpattern-protocol */
  get protocol(): string {
    return patternOf(this)[Component.Protocol].patternString;
  }

  /** https://urlpattern.spec.whatwg.org/#dom-urlpattern-username */
  get username(): string {
    return patternOf(this)[Component.Username].patternString;
  }

  /** https://urlpattern.spec.whatwg.org/#dom-urlpattern-password */
  get password(): string {
    return patternOf(this)[Component.Password].patternString;
  }

  /** https://urlpattern.spec.whatwg.org/#dom-urlpattern-hostname */
  get hostname(): string {
    return patternOf(this)[Component.Hostname].patternString;
  }

  /** https://urlpattern.spec.whatwg.org/#dom-urlpattern-port */
  get port(): string {
    return patternOf(this)[Component.Port].patternString;
  }

  /** https://urlpattern.spec.whatwg.org/#dom-urlpattern-pathname */
  get pathname(): string {
    return patternOf(this)[Component.Pathname].patternString;
  }

  /** https://urlpattern.spec.whatwg.org/#dom-urlpattern-search */
  get search(): string {
    return patternOf(this)[Component.Search].patternString;
  }

  /** https://urlpattern.spec.whatwg.org/#dom-urlpattern-hash */
  get hash(): string {
    return patternOf(this)[Component.Hash].patternString;
  }

  /**
   * Whether the pattern has a regular expression of your own. Only such a pattern can be slow.
   *
   * https://urlpattern.spec.whatwg.org/#dom-urlpattern-hasregexpgroups
   * https://urlpattern.spec.whatwg.org/#url-pattern-has-regexp-groups
   */
  get hasRegExpGroups(): boolean {
    return patternOf(this).some((component) => component.hasRegExpGroups);
  }
}

function patternOf(receiver: URLPattern): Pattern {
  return (findHidden<PatternSlots>(receiver, "URLPattern") || notA("URLPattern")).pattern;
}

function refuseBaseForInit(input: string | Init, baseURL: string | undefined): void {
  if (typeof input !== "string" && baseURL !== undefined)
    throw new TypeError("An object needs its base URL as the member baseURL");
}

function expose(): typeof URLPattern {
  defineInterface(URLPattern, "URLPattern", []);
  defineInspect(URLPattern.prototype, "URLPattern", findHidden, (pattern, show) => {
    const getters: Record<string, string> = {};
    for (const name of COMPONENT_NAMES) getters[name] = pattern[name];
    return show(getters);
  });
  return URLPattern;
}

// A pure call, so that a bundler can drop the class together with its set-up.
const Exposed = /*#__PURE__*/ expose();
type Exposed = URLPattern;
export { Exposed as URLPattern };
