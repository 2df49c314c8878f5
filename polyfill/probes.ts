// Judges the host's classes by what they do on everyday input. Every shipped implementation differs
// from the standard in some corner, so corners are not probed.
//
// Some input aborts whole releases of Node and must never be added here: a relative URL against an
// opaque path, a zero-width character before an IPv4 host, and a setter after a refused host.

import type { URL, URLSearchParams } from "../lib/classes/index.js";
import { attempt } from "./host.js";

export type URLClass = typeof URL;
export type ParamsClass = typeof URLSearchParams;
type Probe = (U: URLClass, P: ParamsClass, needsIDNA: boolean) => boolean;

const PROBES: Record<string, Probe> = {
  "URL parses absolute URLs wrongly": (U) => {
    const url = new U(" https://H.TEST:443/x@b.test/a b.png#/a/\u00e9", undefined);
    const app = new U("app://me@box:81/f.png");
    return (
      url.href === "https://h.test/x@b.test/a%20b.png#/a/%C3%A9" &&
      url.hostname === "h.test" &&
      url.host === "h.test" &&
      url.hash === "#/a/%C3%A9" &&
      app.username === "me" &&
      app.host === "box:81" &&
      app.pathname === "/f.png" &&
      new U("https://h.test/f.png").href === "https://h.test/f.png"
    );
  },

  "URL resolves relative URLs wrongly": (U) =>
    new U("#f", "https://h.test/p?q=1").search === "?q=1" &&
    new U("/p", "http://localhost:81").href === "http://localhost:81/p" &&
    new U("../c", "https://h.test/a/b/").href === "https://h.test/a/c",

  "URL accepts what is not a URL": (U) => !attempt(() => new U("nonsense")),

  // A full-width letter must be mapped, and a letter with a combining mark composed, before Punycode.
  // The lite build could do no better.
  "URL does not map international hosts": (U, _, needsIDNA) =>
    !needsIDNA ||
    new U("https://b\u00fccher.\uff42u\u0308cher.test/").host ===
      "xn--bcher-kva.xn--bcher-kva.test",

  "URL's setters or searchParams are wrong": (U) => {
    const url = new U("https://h.test?a=1");
    const params = url.searchParams;
    if (url.href !== "https://h.test/?a=1" || params.get("a") !== "1") return false;
    url.search = "?b=1";
    params.set("b", "2");
    url.searchParams.append("c", "3");
    if (String(url.href) !== "https://h.test/?b=2&c=3") return false;
    url.search = "";
    url.pathname = "/x%41";
    return url.pathname === "/x%41" && String(url.href) === "https://h.test/x%41";
  },

  "URLSearchParams reads or writes pairs wrongly": (_, P) => {
    // Some polyfills keep the pairs in an object, which upsets repeated names and "valueOf".
    const parsed = new P("?k=1%2B1+%C3%A9&valueOf=YQ==&k=5%+off");
    const built = new P([["a", "1"]]);
    built.append("k", "x &y");
    return (
      parsed.get("k") === "1+1 \u00e9" &&
      parsed.get("valueOf") === "YQ==" &&
      String(parsed) === "k=1%2B1+%C3%A9&valueOf=YQ%3D%3D&k=5%25+off" &&
      String(built) === "a=1&k=x+%26y" &&
      new P({ a: "1" }).get("a") === "1"
    );
  },

  "URLSearchParams iterates wrongly": (_, P) => {
    const params = new P("x&y&z");
    let names = "";
    params.forEach((_, name) => {
      params.delete("y");
      names += name;
    });
    return names === "xz" && params.keys().next().value === "x";
  },
};

/** Why the host's classes must be replaced. The list is empty if they need not be. */
export function findFaults(U: URLClass, P: ParamsClass, needsIDNA: boolean): string[] {
  const faults: string[] = [];
  if (typeof U !== "function") faults.push("URL is missing");
  if (typeof P !== "function") faults.push("URLSearchParams is missing");
  return faults.length > 0
    ? faults
    : Object.keys(PROBES).filter((fault) => !attempt(() => PROBES[fault](U, P, needsIDNA)));
}
