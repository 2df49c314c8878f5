// Compiled, never run: our class fits where the platform's is wanted, and takes the platform's types.
// It is apart from spec-tests/types, which must also compile on releases that have no URLPattern.

import { URLPattern as OurPattern } from "evergreen-url/pattern";

declare const init: URLPatternInit;
declare const options: URLPatternOptions;

export const Class: typeof URLPattern = OurPattern;
export const pattern: URLPattern = new OurPattern(init, options);
export const result: URLPatternResult | null = new OurPattern().exec(new URL("a:b"));
export const ours: OurPattern = new URLPattern();
export const withBase = new OurPattern("/a", new URL("a:/"), options).test("/a", new URL("a:/"));
