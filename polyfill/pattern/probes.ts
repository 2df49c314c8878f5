// Judges the host's class by what it does on everyday input. Every shipped implementation differs
// from the standard in some corner, so corners are not probed.

import type { URLPattern } from "../../lib/pattern/url-pattern.js";
import { attempt, type Host } from "../host.js";

const PROBES: Record<string, (P: typeof URLPattern) => boolean> = {
  "finds groups": (P) => {
    const { groups } = new P({ pathname: "/:a/:b(\\d+)/:c?" }).exec(
      "https://h.test/x y/1",
    )!.pathname;
    return groups.a === "x%20y" && groups.b === "1" && groups.c === undefined;
  },

  "takes any query where none is given": (P) =>
    new P("/a", "https://h.test").test("/a?q#f", "https://h.test"),

  "refuses another host": (P) => !new P("https://*.h.test/*").test("https://other.test/.h.test/"),

  "reads an app's own scheme": (P) => new P("app://open/a").test("app://open/a"),

  "ignores case": (P) => new P({ pathname: "/a" }, { ignoreCase: true }).test({ pathname: "/A" }),

  "has hasRegExpGroups": (P) => new P({ pathname: "/(a)" }).hasRegExpGroups,
};

/** Whether the host has a `URLPattern` that is to be kept. */
export function patternWorks(host: Host | undefined): boolean {
  return Object.keys(PROBES).every((name) => attempt(() => PROBES[name](host!.URLPattern)));
}
