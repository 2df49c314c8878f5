// The standard's dictionaries, and their conversions: https://webidl.spec.whatwg.org/#js-dictionary
//
// Web IDL reads and writes the members of a dictionary in the order of their names.

import { isObject, toUSVString } from "../webidl/conversions.js";
import { Component, COMPONENT_NAMES, type ComponentReader } from "./components.js";
import { WILDCARD, type Pattern } from "./create.js";
import type { Init } from "./init.js";
import type { Captures } from "./matching/backtracker.js";

/**
 * A pattern or a URL, given as its components. Any `URL` object is one of these.
 *
 * https://urlpattern.spec.whatwg.org/#dictdef-urlpatterninit
 */
export interface URLPatternInit {
  /** Supplies the components that come before those given. */
  baseURL?: string;
  hash?: string;
  hostname?: string;
  password?: string;
  pathname?: string;
  port?: string;
  protocol?: string;
  search?: string;
  username?: string;
}

/** https://urlpattern.spec.whatwg.org/#typedefdef-urlpatterninput */
export type URLPatternInput = string | URLPatternInit;

/** https://urlpattern.spec.whatwg.org/#dictdef-urlpatternoptions */
export interface URLPatternOptions {
  /** Match the pathname, search and hash in either case. */
  ignoreCase?: boolean;
}

/** https://urlpattern.spec.whatwg.org/#dictdef-urlpatterncomponentresult */
export interface URLPatternComponentResult {
  /** What each group matched, still percent-encoded. A group with no name has a number, from 0. */
  groups: Record<string, string | undefined>;
  /** The whole component. */
  input: string;
}

/** https://urlpattern.spec.whatwg.org/#dictdef-urlpatternresult */
export interface URLPatternResult {
  hash: URLPatternComponentResult;
  hostname: URLPatternComponentResult;
  /** The arguments of `exec`. */
  inputs: URLPatternInput[];
  password: URLPatternComponentResult;
  pathname: URLPatternComponentResult;
  port: URLPatternComponentResult;
  protocol: URLPatternComponentResult;
  search: URLPatternComponentResult;
  username: URLPatternComponentResult;
}

export function isDictionary(value: unknown): value is object | null | undefined {
  return value === undefined || value === null || isObject(value);
}

export function toOptionalUSVString(value: unknown): string | undefined {
  return value === undefined ? value : toUSVString(value);
}

/** Stands for a dictionary that is null or undefined, which inherits nothing. */
const EMPTY: object = /*#__PURE__*/ Object.create(null);

/** Converts a `URLPatternInput`. */
export function toInput(value: unknown): string | Init {
  if (!isDictionary(value)) return toUSVString(value);
  const init: URLPatternInit = value || EMPTY;
  const baseURL = toOptionalUSVString(init.baseURL);
  const hash = toOptionalUSVString(init.hash);
  const hostname = toOptionalUSVString(init.hostname);
  const password = toOptionalUSVString(init.password);
  const pathname = toOptionalUSVString(init.pathname);
  const port = toOptionalUSVString(init.port);
  const protocol = toOptionalUSVString(init.protocol);
  const search = toOptionalUSVString(init.search);
  const username = toOptionalUSVString(init.username);
  return {
    components: [protocol, username, password, hostname, port, pathname, search, hash],
    baseURL,
  };
}

/** Converts a `URLPatternOptions`, and gives its one member. */
export function toIgnoreCase(value: unknown): boolean {
  if (!isDictionary(value)) throw new TypeError("The options must be an object");
  return !!((value || EMPTY) as URLPatternOptions).ignoreCase;
}

/** https://tc39.es/ecma262/#sec-createdataproperty */
function createDataProperty(target: Record<string, unknown>, key: string, value: unknown): void {
  // Older releases of goja ignore an assignment to "__proto__", though no object has that key.
  if (!(key in target) && key !== "__proto__") {
    target[key] = value;
    return;
  }
  // Assigning to an inherited key would run its setter, or throw if the prototype is frozen.
  Object.defineProperty(target, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
  // On Node 0.10, "__proto__" is the prototype on every object, and can be nothing else.
  if (target[key] !== value) throw new TypeError(`This engine cannot name a group "${key}"`);
}

function fromInit({ components, baseURL }: Init): URLPatternInit {
  const init = baseURL === undefined ? {} : { baseURL };
  for (const name of COMPONENT_NAMES.slice().sort()) {
    const value = components[COMPONENT_NAMES.indexOf(name)];
    if (value !== undefined) createDataProperty(init, name, value);
  }
  return init;
}

export function createResult(
  pattern: Pattern,
  input: string | Init,
  baseURL: string | undefined,
  url: ComponentReader,
  captures: Captures[],
): URLPatternResult {
  /** https://urlpattern.spec.whatwg.org/#create-a-component-match-result */
  function resultOf(component: Component): URLPatternComponentResult {
    const text = url(component);
    if (pattern[component] === WILDCARD) return { groups: { 0: text }, input: text };
    const names = pattern[component].groupNames;
    const groups = {};
    for (let i = 0; i < names.length; i++)
      createDataProperty(groups, names[i], captures[component][i]);
    return { groups, input: text };
  }

  const inputs = [typeof input === "string" ? input : fromInit(input)];
  if (baseURL !== undefined) inputs.push(baseURL);
  return {
    hash: resultOf(Component.Hash),
    hostname: resultOf(Component.Hostname),
    inputs,
    password: resultOf(Component.Password),
    pathname: resultOf(Component.Pathname),
    port: resultOf(Component.Port),
    protocol: resultOf(Component.Protocol),
    search: resultOf(Component.Search),
    username: resultOf(Component.Username),
  };
}
