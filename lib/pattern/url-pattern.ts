import { requireNew, toUSVString } from "../webidl/conversions.js";
import { defineInterface } from "../webidl/interface.js";
import { requireSlots, setSlots, type Slots } from "../webidl/slots.js";
import { Component } from "./components.js";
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
import { componentsOfInput, match } from "./match.js";
import type { Captures } from "./matching/backtracker.js";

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
  /** A base URL must be a string: in second place, an object is taken for the options. */
  constructor(input: URLPatternInput, baseURL: string, options?: URLPatternOptions);
  constructor(input?: URLPatternInput, options?: URLPatternOptions);
  constructor(input: unknown = undefined, second?: unknown, third?: unknown) {
    requireNew(this, URLPattern.prototype);
    // https://webidl.spec.whatwg.org/#dfn-overload-resolution-algorithm
    const hasBase = arguments.length > 2 || !isDictionary(second);
    const converted = toInput(input);
    const baseURL = hasBase ? toUSVString(second) : undefined;
    const ignoreCase = toIgnoreCase(hasBase ? third : second);
    refuseBaseForInit(converted, baseURL);
    const pattern = create(converted, baseURL, ignoreCase);
    const slots: PatternSlots = { brand: "URLPattern", owner: this, pattern };
    setSlots(slots);
  }

  /** Whether a URL matches. It may be a string, a `URL` object, or some of its components. */
  test(input: URLPatternInput | undefined = undefined, baseURL?: string): boolean {
    const pattern = patternOf(this);
    const converted = toInput(input);
    const base = toOptionalUSVString(baseURL);
    refuseBaseForInit(converted, base);
    const components = componentsOfInput(converted, base);
    return !!components && match(pattern, components);
  }

  /** Like `test`, but gives what each group matched, or null. */
  exec(input: URLPatternInput | undefined = undefined, baseURL?: string): URLPatternResult | null {
    const pattern = patternOf(this);
    const converted = toInput(input);
    const base = toOptionalUSVString(baseURL);
    refuseBaseForInit(converted, base);
    const components = componentsOfInput(converted, base);
    const captures: Captures[] = [];
    if (!components || !match(pattern, components, captures)) return null;
    return createResult(pattern, converted, base, components, captures);
  }

  get protocol(): string {
    return patternOf(this)[Component.Protocol].patternString;
  }

  get username(): string {
    return patternOf(this)[Component.Username].patternString;
  }

  get password(): string {
    return patternOf(this)[Component.Password].patternString;
  }

  get hostname(): string {
    return patternOf(this)[Component.Hostname].patternString;
  }

  get port(): string {
    return patternOf(this)[Component.Port].patternString;
  }

  get pathname(): string {
    return patternOf(this)[Component.Pathname].patternString;
  }

  get search(): string {
    return patternOf(this)[Component.Search].patternString;
  }

  get hash(): string {
    return patternOf(this)[Component.Hash].patternString;
  }

  /** Whether the pattern has a regular expression of your own. Only such a pattern can be slow. */
  get hasRegExpGroups(): boolean {
    return patternOf(this).some((component) => component.hasRegExpGroups);
  }
}

function patternOf(receiver: URLPattern): Pattern {
  return requireSlots<PatternSlots>(receiver, "URLPattern").pattern;
}

function refuseBaseForInit(input: string | Init, baseURL: string | undefined): void {
  if (typeof input !== "string" && baseURL !== undefined)
    throw new TypeError(
      "A base URL can only follow a string. In an object, it is the member baseURL",
    );
}

function expose(): typeof URLPattern {
  defineInterface(URLPattern, "URLPattern", []);
  return URLPattern;
}

// A pure call, so that a bundler can drop the class together with its set-up.
const Exposed = /*#__PURE__*/ expose();
type Exposed = URLPattern;
export { Exposed as URLPattern };
