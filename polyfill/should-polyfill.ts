// The entry `evergreen-url/should-polyfill`: the installers' judgement, with no parser behind it.

import { findGaps } from "./gaps.js";
import { findGlobal, findHost, read } from "./host.js";
import { patternWorks } from "./pattern/probes.js";
import { findFaults } from "./probes.js";

export interface ShouldPolyfillOptions {
  /** Judge as the lite build does, which never replaces a class only for lacking IDNA. */
  lite?: boolean;
  /** The object whose classes are judged. The default is the global object. */
  target?: object;
}

/**
 * Whether `install()` would patch or replace `URL` and `URLSearchParams`. It changes nothing.
 *
 *     if (shouldPolyfill()) await import("evergreen-url/auto");
 */
export function shouldPolyfill(options: ShouldPolyfillOptions = {}): boolean {
  const host = findHost(options.target);
  const U = read(host, "URL");
  const P = read(host, "URLSearchParams");
  return findFaults(U, P, !options.lite).length > 0 || findGaps(U, P, host).length > 0;
}

/**
 * Whether `/pattern/auto` or `/lite/pattern/auto` would define `URLPattern`. It changes nothing.
 *
 *     if (shouldPolyfillPattern()) await import("evergreen-url/pattern/auto");
 */
export function shouldPolyfillPattern(): boolean {
  return !patternWorks(findGlobal());
}
