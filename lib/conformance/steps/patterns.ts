// The steps of `URLPattern`. It reports no states, so these are read from the arguments.

import { PATTERN_PARTS, type PatternRequest } from "../subject/protocol.js";
import type { Algorithm, Trace } from "./step.js";

const at = (anchor: string): Algorithm => ({
  link: `https://urlpattern.spec.whatwg.org/#${anchor}`,
});

const SYNTAX: [RegExp, anchor: string, phrase: string][] = [
  [/(?<!\\):[a-z_$]/i, "parse-a-pattern-string", "a named group"],
  [/(?<!\\):\w*[^\0-\x7f]/, "is-a-valid-name-code-point", "a group's name outside ASCII"],
  [/(?<!\\)\(/, "tokenize", "a regular expression in a pattern"],
  [/\(.*\[.*(?:--|&&|\[)/, "compile-a-component", "a class that needs the v flag"],
  [/\(.*\(/, "generate-a-regular-expression-and-name-list", "several groups or nested ones"],
  [/(?<!\\)\*/, "parse-a-pattern-string", "a wildcard"],
  [/(?<!\\)\{/, "parse-a-pattern-string", "a group in braces"],
  [/(?:[*)}]|:\w+)[?+*]/, "generate-a-regular-expression-and-name-list", "a modifier"],
  [/\\/, "tokenize", "an escape in a pattern"],
];

function traceSyntax(trace: Trace, text: string): void {
  for (const [syntax, anchor, phrase] of SYNTAX)
    if (syntax.test(text)) trace.take(at(anchor), phrase);
}

function traceInit(trace: Trace, init: Record<string, unknown>, role: string): void {
  if ("baseURL" in init) trace.take(at("process-a-urlpatterninit"), `a baseURL in ${role}`);
  for (const name of PATTERN_PARTS) {
    const text = init[name];
    if (typeof text !== "string") continue;
    const odd = text.match(/[^\w*(){}]/gu)?.map((each) => (each > "~" ? "non-ASCII" : each)) ?? [];
    trace.take(
      at(`canonicalize-a-${name}`),
      `the ${name} of a pattern or of its input`,
      role,
      ...odd,
    );
    if (role === "a pattern") traceSyntax(trace, text);
  }
}

export function tracePattern(trace: Trace, { pattern, inputs = [] }: PatternRequest): void {
  const [source, ...rest] = pattern;
  trace.take(at("url-pattern-create"), "any pattern");
  if (typeof source === "string") {
    trace.take(
      at("parse-a-constructor-string"),
      "a pattern in one string",
      ...(source.match(/[@?#[]/g) ?? []),
    );
    traceSyntax(trace, source);
  } else if (source) traceInit(trace, source as Record<string, unknown>, "a pattern");
  for (const argument of rest)
    trace.take(
      at("url-pattern-create"),
      typeof argument === "string" ? "a pattern with a base" : "a pattern with options",
    );

  const [input, base] = inputs;
  if (input === undefined) return;
  trace.take(
    at("url-pattern-match"),
    "input to match",
    typeof input,
    base !== undefined && "with a base",
  );
  if (input && typeof input === "object")
    traceInit(trace, input as Record<string, unknown>, "an input");
}
