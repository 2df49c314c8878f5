// Judges the newer members of classes that are otherwise right. `patches.ts` fills each gap.

import { isOurs } from "../lib/infra/mark.js";
import { attempt, type Host } from "./host.js";
import { nodeRelease } from "./node/runtime.js";
import type { ParamsClass, URLClass } from "./probes.js";

const PROBES = {
  "URL.prototype.toJSON is missing": (U) => new U("https://h.test/").toJSON() === "https://h.test/",

  "URL.canParse is missing": (U) => U.canParse("a:b") && !U.canParse("b"),

  // Once V8 has optimized the caller, these releases read a Latin-1 string as if it were UTF-8.
  // That takes thousands of calls, so this is the one fault that is known by a version number.
  "URL.canParse misreads Latin-1 text after many calls": (U, _, host) => {
    const release = nodeRelease(host);
    return !(release >= 20 && release < 24) || isOurs(U.canParse);
  },

  "URL.parse is missing": (U) => U.parse("b") === null,

  "URLSearchParams.prototype.size is missing": (_, P) => new P("a=1&a=2").size === 2,

  "URLSearchParams.prototype.sort is missing": (_, P) => typeof P.prototype.sort === "function",

  "URLSearchParams.prototype.has(name, value) is missing": (_, P) =>
    !new P("a=1").has("a", "2") && new P("a=1").has("a", undefined),

  "URLSearchParams.prototype.delete(name, value) is missing": (_, P) => {
    const params = new P("k=x&k=y&m=z");
    params.delete("k", "x");
    params.delete("m", undefined);
    return String(params) === "k=y";
  },
} satisfies Record<string, (U: URLClass, P: ParamsClass, host: Host) => boolean>;

export type Gap = keyof typeof PROBES;

/** Why the host's classes must be patched. The list is empty if they need not be. */
export function findGaps(U: URLClass, P: ParamsClass, host: Host): Gap[] {
  return (Object.keys(PROBES) as Gap[]).filter((gap) => !attempt(() => PROBES[gap](U, P, host)));
}
