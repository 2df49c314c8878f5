// From the constructor's arguments to eight compiled components.

import { Failure } from "../infra/failure.js";
import {
  canonicalizeIPv6Hostname,
  canonicalizeOpaquePathname,
  CANONICALIZERS,
  defaultPort,
  SPECIAL_SCHEMES,
} from "./canonicalize.js";
import { Component } from "./components.js";
import { failIn } from "./errors.js";
import { processInit, type Init } from "./init.js";
import { backtracker, type Matcher } from "./matching/backtracker.js";
import { compileProgram } from "./matching/program.js";
import { checkLimits } from "./matching/regexp-limits.js";
import { compileRegexp } from "./matching/regexp.js";
import { parseConstructorString } from "./syntax/constructor-string.js";
import {
  DEFAULT_OPTIONS,
  HOSTNAME_OPTIONS,
  PartType,
  PATHNAME_OPTIONS,
  type Options,
} from "./syntax/parts.js";
import { parsePatternString, type EncodingCallback } from "./syntax/pattern-parser.js";
import { generatePatternString } from "./syntax/pattern-string.js";

/** https://urlpattern.spec.whatwg.org/#component */
export interface CompiledComponent {
  readonly patternString: string;
  readonly groupNames: string[];
  readonly hasRegExpGroups: boolean;
  readonly match: Matcher;
}

/** https://urlpattern.spec.whatwg.org/#url-pattern */
export type Pattern = CompiledComponent[];

/** Most components of most patterns are this one, which matching and results take a shortcut for. */
export const WILDCARD: CompiledComponent = {
  patternString: "*",
  groupNames: ["0"],
  hasRegExpGroups: false,
  match: (input) => [input],
};

/** https://urlpattern.spec.whatwg.org/#compile-a-component */
function compileComponent(
  component: Component,
  input: string,
  encodingCallback: EncodingCallback,
  options: Options,
  ignoreCase: boolean,
): CompiledComponent {
  if (input === "*") return WILDCARD;
  const fail = failIn(component, input);
  const parts = parsePatternString(input, options, encodingCallback, fail);
  const hasRegExpGroups = parts.some((part) => part.type === PartType.Regexp);
  if (hasRegExpGroups) checkLimits(parts, input.length, fail);
  return {
    patternString: generatePatternString(parts, options),
    groupNames: parts.filter((part) => part.name).map((part) => part.name),
    hasRegExpGroups,
    match: hasRegExpGroups
      ? compileRegexp(parts, ignoreCase, fail)
      : backtracker(compileProgram(parts, options.delimiter, ignoreCase)),
  };
}

/** https://urlpattern.spec.whatwg.org/#protocol-component-matches-a-special-scheme */
function matchesSpecialScheme(protocol: CompiledComponent): boolean {
  return SPECIAL_SCHEMES.some((scheme) => protocol.match(scheme));
}

function initOf(input: string | Init, baseURL: string | undefined): Init {
  if (typeof input !== "string") return input;
  const components = parseConstructorString(input, (protocol) =>
    matchesSpecialScheme(
      compileComponent(
        Component.Protocol,
        protocol,
        CANONICALIZERS[Component.Protocol],
        DEFAULT_OPTIONS,
        false,
      ),
    ),
  );
  if (baseURL === undefined && components[Component.Protocol] === undefined)
    throw new TypeError("A pattern with no protocol needs a base URL, given as a string");
  return { components, baseURL };
}

/** https://urlpattern.spec.whatwg.org/#url-pattern-create */
export function create(
  input: string | Init,
  baseURL: string | undefined,
  ignoreCase: boolean,
): Pattern {
  const processed = processInit(initOf(input, baseURL), true);
  if (processed instanceof Failure) throw new TypeError(`Invalid base URL: ${processed.reason}`);

  const pattern: Pattern = [];
  for (let component = Component.Protocol; component <= Component.Hash; component++) {
    let text = processed[component] ?? "*";
    let options = DEFAULT_OPTIONS;
    let callback: EncodingCallback = CANONICALIZERS[component];
    if (component === Component.Hostname) {
      options = HOSTNAME_OPTIONS;
      // https://urlpattern.spec.whatwg.org/#hostname-pattern-is-an-ipv6-address
      if (text.length > 1 && /^[\\{]?\[/.test(text)) callback = canonicalizeIPv6Hostname;
    } else if (component === Component.Port) {
      if (/^\d+$/.test(text) && +text === defaultPort(processed[Component.Protocol] || ""))
        text = "";
    } else if (component === Component.Pathname) {
      if (matchesSpecialScheme(pattern[Component.Protocol])) options = PATHNAME_OPTIONS;
      else callback = canonicalizeOpaquePathname;
    }
    const isCaseless = ignoreCase && component >= Component.Pathname;
    pattern.push(compileComponent(component, text, callback, options, isCaseless));
  }
  return pattern;
}
