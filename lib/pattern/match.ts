// https://urlpattern.spec.whatwg.org/#url-pattern-match

import { Failure } from "../infra/failure.js";
import {
  canonicalizeOpaquePathname,
  CANONICALIZERS,
  isSpecialScheme,
  parseURL,
} from "./canonicalize.js";
import { Component, type ComponentReader } from "./components.js";
import { WILDCARD, type Pattern } from "./create.js";
import { processInit, type Init } from "./init.js";
import type { Captures } from "./matching/backtracker.js";

function readInit(init: Init): ComponentReader | Failure {
  const processed = processInit(init, false);
  if (processed instanceof Failure) return processed;

  const components: string[] = [];
  let protocol = "";
  for (let component = Component.Protocol; component <= Component.Hash; component++) {
    let value: string | Failure = processed[component] || "";
    // What came from the base URL is canonical already.
    if (value && init.components[component] !== undefined) {
      const isOpaque = component === Component.Pathname && protocol && !isSpecialScheme(protocol);
      value = isOpaque
        ? canonicalizeOpaquePathname(value)
        : CANONICALIZERS[component](value, protocol);
      if (typeof value !== "string") return value;
    }
    if (component === Component.Protocol) protocol = value;
    components.push(value);
  }
  return (component) => components[component];
}

function isSameInput(a: string | Init, b: string | Init): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  return a.baseURL === b.baseURL && a.components.every((value, i) => value === b.components[i]);
}

// A router puts one URL to pattern after pattern, so the last one is parsed only once. At first
// that is the empty string, which is no URL.
let lastInput: string | Init = "";
let lastBaseURL: string | undefined;
let lastURL: ComponentReader | null = null;

/** The components to match, or null if the input is not valid. */
export function readInput(
  input: string | Init,
  baseURL: string | undefined,
): ComponentReader | null {
  if (baseURL === lastBaseURL && isSameInput(input, lastInput)) return lastURL;

  const result = typeof input === "string" ? parseURL(input, baseURL) : readInit(input);
  const isFailure = result instanceof Failure;
  if (isFailure && result.undecided) throw new TypeError(`Cannot match this URL: ${result.reason}`);
  lastInput = input;
  lastBaseURL = baseURL;
  return (lastURL = isFailure ? null : result);
}

/** Routes differ mostly in their pathnames, so that is the quickest to say no. */
const ORDER = [
  Component.Pathname,
  Component.Hostname,
  Component.Protocol,
  Component.Port,
  Component.Search,
  Component.Hash,
  Component.Username,
  Component.Password,
];

/** Whether every component matches. `captures` is given those of each that is not `WILDCARD`. */
export function match(pattern: Pattern, url: ComponentReader, captures?: Captures[]): boolean {
  for (const component of ORDER) {
    if (pattern[component] === WILDCARD) continue;
    const result = pattern[component].match(url(component), !!captures);
    if (!result) return false;
    if (captures) captures[component] = result;
  }
  return true;
}
