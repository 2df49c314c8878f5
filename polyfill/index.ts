// The entries `evergreen-url/polyfill` and `evergreen-url/lite/polyfill`.

import { HAS_UNICODE_TABLES } from "../lib/idna/unicode-domain.js";
import { URL, URLSearchParams } from "../lib/classes/index.js";
import { findGaps } from "./gaps.js";
import { attempt, findHost, read, type Host } from "./host.js";
import { introduceToNode } from "./node/index.js";
import { PATCHES } from "./patches.js";
import { findFaults, type ParamsClass, type URLClass } from "./probes.js";
import { replace } from "./replace.js";

export interface InstallOptions {
  /** Replace the host's classes whether or not they work. */
  force?: boolean;
  /** The object to install on. The default is the global object. */
  target?: object;
}

export interface InstallResult {
  /**
   * - `"kept"`: the host's classes work, and nothing changed.
   * - `"patched"`: only some of their newer members were missing or wrong, and those are now ours.
   * - `"replaced"`: `URL` and `URLSearchParams` are now ours.
   */
  action: "kept" | "patched" | "replaced";
  /** What was missing or wrong, in words. Empty when the action is `"kept"`. */
  reasons: string[];
}

/**
 * Makes sure that the global `URL` and `URLSearchParams` are correct.
 *
 *     install(); // { action: "replaced", reasons: ["URL is missing", "URLSearchParams is missing"] }
 *
 * Throws a `TypeError`, and changes no global, if they must be replaced and cannot be.
 */
export function install(options: InstallOptions = {}): InstallResult {
  const host = findHost(options.target);
  const U = read(host, "URL");
  const P = read(host, "URLSearchParams");
  const result: InstallResult = options.force
    ? { action: "replaced", reasons: ["force was set"] }
    : keepOrPatch(host, U, P);
  if (result.action === "replaced") replace(host, U, P);
  introduceToNode(host, U, P);
  return result;
}

/** Patches the host's classes if that is enough. If it is not, says why they are to be replaced. */
function keepOrPatch(host: Host, U: URLClass, P: ParamsClass): InstallResult {
  if (U === URL && P === URLSearchParams) return { action: "kept", reasons: [] };

  const faults = findFaults(U, P, HAS_UNICODE_TABLES);
  if (faults.length > 0) return { action: "replaced", reasons: faults };

  const gaps = findGaps(U, P, host);
  if (gaps.length === 0) return { action: "kept", reasons: [] };

  // A frozen class cannot be patched, but it can still be replaced.
  attempt(() => gaps.forEach((gap) => PATCHES[gap](U, P)));
  return { action: findGaps(U, P, host).length === 0 ? "patched" : "replaced", reasons: gaps };
}
