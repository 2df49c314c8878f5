// The entries `evergreen-url/polyfill` and `evergreen-url/lite/polyfill`.

import { URL, URLSearchParams } from "../lib/lite.js";
import { isObject } from "../lib/webidl/conversions.js";
import { attempt, findGlobal, read } from "./host.js";
import { findPatches } from "./patches.js";
import { findFaults } from "./probes.js";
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
   * - `"patched"`: they only lacked newer members, which they now have.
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
  const host = options.target === undefined ? findGlobal() : options.target;
  if (!isObject(host))
    throw new TypeError("evergreen-url has nowhere to install: pass the global object as `target`");

  let reasons = ["force was set"];
  if (!options.force) {
    const U = read(host, "URL");
    const P = read(host, "URLSearchParams");
    if (U === URL && P === URLSearchParams) return { action: "kept", reasons: [] };

    reasons = findFaults(U, P);
    if (reasons.length === 0) {
      const patches = findPatches(U, P);
      reasons = patches.map((patch) => `${patch.member} is missing`);
      if (patches.length === 0) return { action: "kept", reasons };
      for (const patch of patches) attempt(() => patch.apply(U, P));
      // A frozen class cannot be patched, but it can still be replaced.
      if (findPatches(U, P).length === 0) return { action: "patched", reasons };
    }
  }
  replace(host);
  return { action: "replaced", reasons };
}
