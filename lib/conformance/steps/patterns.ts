// The steps of `URLPattern`. It reports no states, so these are read from the arguments.

import { PATTERN_PARTS, type PatternRequest } from "../subject/protocol.js";
import { algorithm, type Trace } from "./step.js";

const CREATE = algorithm("https://urlpattern.spec.whatwg.org/#url-pattern-create");

const CANONICALIZERS = {
  protocol: "https://urlpattern.spec.whatwg.org/#canonicalize-a-protocol",
  username: "https://urlpattern.spec.whatwg.org/#canonicalize-a-username",
  password: "https://urlpattern.spec.whatwg.org/#canonicalize-a-password",
  hostname: "https://urlpattern.spec.whatwg.org/#canonicalize-a-hostname",
  port: "https://urlpattern.spec.whatwg.org/#canonicalize-a-port",
  pathname: "https://urlpattern.spec.whatwg.org/#canonicalize-a-pathname",
  search: "https://urlpattern.spec.whatwg.org/#canonicalize-a-search",
  hash: "https://urlpattern.spec.whatwg.org/#canonicalize-a-hash",
};

const SYNTAX: [RegExp, link: string, phrase: string][] = [
  [
    /(?<!\\):[a-z_$]/i,
    "https://urlpattern.spec.whatwg.org/#parse-a-pattern-string",
    "a named group",
  ],
  [
    /(?<!\\):\w*[^\0-\x7f]/,
    "https://urlpattern.spec.whatwg.org/#is-a-valid-name-code-point",
    "a group's name outside ASCII",
  ],
  [
    /(?<!\\)\(/,
    "https://urlpattern.spec.whatwg.org/#tokenize",
    "a regular expression in a pattern",
  ],
  [
    /\(.*\[.*(?:--|&&|\[)/,
    "https://urlpattern.spec.whatwg.org/#compile-a-component",
    "a class that needs the v flag",
  ],
  [
    /\(.*\(/,
    "https://urlpattern.spec.whatwg.org/#generate-a-regular-expression-and-name-list",
    "several groups or nested ones",
  ],
  [/(?<!\\)\*/, "https://urlpattern.spec.whatwg.org/#parse-a-pattern-string", "a wildcard"],
  [/(?<!\\)\{/, "https://urlpattern.spec.whatwg.org/#parse-a-pattern-string", "a group in braces"],
  [
    /(?:[*)}]|:\w+)[?+*]/,
    "https://urlpattern.spec.whatwg.org/#generate-a-regular-expression-and-name-list",
    "a modifier",
  ],
  [/\\/, "https://urlpattern.spec.whatwg.org/#tokenize", "an escape in a pattern"],
];

function traceSyntax(trace: Trace, text: string): void {
  for (const [syntax, link, phrase] of SYNTAX)
    if (syntax.test(text)) trace.take(algorithm(link), phrase);
}

function traceInit(trace: Trace, init: Record<string, unknown>, role: string): void {
  if ("baseURL" in init)
    trace.take(
      algorithm("https://urlpattern.spec.whatwg.org/#process-a-urlpatterninit"),
      `a baseURL in ${role}`,
    );
  for (const name of PATTERN_PARTS) {
    const text = init[name];
    if (typeof text !== "string") continue;
    const odd = text.match(/[^\w*(){}]/gu)?.map((each) => (each > "~" ? "non-ASCII" : each)) ?? [];
    trace.take(
      algorithm(CANONICALIZERS[name]),
      `the ${name} of a pattern or of its input`,
      role,
      ...odd,
    );
    if (role === "a pattern") traceSyntax(trace, text);
  }
}

export function tracePattern(trace: Trace, { pattern, inputs = [] }: PatternRequest): void {
  const [source, ...rest] = pattern;
  trace.take(CREATE, "any pattern");
  if (typeof source === "string") {
    trace.take(
      algorithm("https://urlpattern.spec.whatwg.org/#parse-a-constructor-string"),
      "a pattern in one string",
      ...(source.match(/[@?#[]/g) ?? []),
    );
    traceSyntax(trace, source);
  } else if (source) traceInit(trace, source as Record<string, unknown>, "a pattern");
  for (const argument of rest)
    trace.take(
      CREATE,
      typeof argument === "string" ? "a pattern with a base" : "a pattern with options",
    );

  const [input, base] = inputs;
  if (input === undefined) return;
  trace.take(
    algorithm("https://urlpattern.spec.whatwg.org/#url-pattern-match"),
    "input to match",
    typeof input,
    base !== undefined && "with a base",
  );
  if (input && typeof input === "object")
    traceInit(trace, input as Record<string, unknown>, "an input");
}
