// Judges the host's class by what it does on everyday input. Every shipped implementation differs
// from the standard in some corner, so corners are not probed.

import { URLPattern } from "../../lib/pattern/url-pattern.js";
import { attempt, canDefine, define, findGlobal } from "../host.js";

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

/** Defines the global `URLPattern`, unless the host has one that works. */
export function install(): void {
  const host = findGlobal();
  if (host && Object.keys(PROBES).every((name) => attempt(() => PROBES[name](host.URLPattern))))
    return;
  if (!host || !canDefine(host, "URLPattern")) {
    throw new TypeError(
      "evergreen-url cannot install URLPattern: the global object is hidden or frozen. Import the class instead",
    );
  }
  define(host, "URLPattern", URLPattern, false);
}
