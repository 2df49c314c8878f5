// https://urlpattern.spec.whatwg.org/#url-pattern-match

import { Failure } from "../infra/failure.js";
import {
  canonicalizeOpaquePathname,
  CANONICALIZERS,
  isSpecialScheme,
  splitURL,
} from "./canonicalize.js";
import { Component } from "./components.js";
import type { Pattern } from "./create.js";
import { processInit, type Init } from "./init.js";
import type { Captures } from "./matching/backtracker.js";

/** A router puts one URL to pattern after pattern, so the last one is parsed only once. */
let last:
  { input: string; baseURL: string | undefined; components: string[] | Failure } | undefined;

function componentsOfString(input: string, baseURL: string | undefined): string[] | Failure {
  if (!last || last.input !== input || last.baseURL !== baseURL) {
    const url = splitURL(input, baseURL);
    last = { input, baseURL, components: url instanceof Failure ? url : url.components };
  }
  return last.components;
}

function componentsOfInit(init: Init): string[] | Failure {
  const processed = processInit(init, false);
  if (processed instanceof Failure) return processed;

  const components: string[] = [];
  for (let component = Component.Protocol; component <= Component.Hash; component++) {
    let value: string | Failure = processed[component] || "";
    // What came from the base URL is canonical already.
    if (value && init.components[component] !== undefined) {
      const protocol = component === Component.Protocol ? "" : components[Component.Protocol];
      const isOpaque = component === Component.Pathname && protocol && !isSpecialScheme(protocol);
      value = isOpaque
        ? canonicalizeOpaquePathname(value)
        : CANONICALIZERS[component](value, protocol);
      if (value instanceof Failure) return value;
    }
    components.push(value);
  }
  return components;
}

/** The eight strings to match, or null if the input is not valid. */
export function componentsOfInput(
  input: string | Init,
  baseURL: string | undefined,
): string[] | null {
  const result =
    typeof input === "string" ? componentsOfString(input, baseURL) : componentsOfInit(input);
  if (!(result instanceof Failure)) return result;
  if (result.undecided) throw new TypeError(`Cannot match this URL: ${result.reason}`);
  return null;
}

/** Each component's captures, or null if any does not match. */
export function match(pattern: Pattern, components: string[]): Captures[] | null {
  // Routes differ mostly in their pathnames, so that is the quickest to say no.
  const ofPathname = pattern[Component.Pathname].match(components[Component.Pathname]);
  if (!ofPathname) return null;

  const result: Captures[] = [];
  for (let component = Component.Protocol; component <= Component.Hash; component++) {
    const captures =
      component === Component.Pathname
        ? ofPathname
        : pattern[component].match(components[component]);
    if (!captures) return null;
    result.push(captures);
  }
  return result;
}
