// Reaching Node in ways that a bundler does not see, so that no bundle asks for a Node module.

import { attempt, read, type Host } from "../host.js";

declare const module: Host | undefined;

/** Node's major version: 0 for 0.10, and NaN where the host is not Node. */
export function nodeRelease(host: Host): number {
  return parseInt(
    attempt(() => host.process.versions.node),
    10,
  );
}

/** One of Node's own modules. Before Node 20.16, a program of ES modules has no way to them. */
export function nodeModule(host: Host, name: string): Host | undefined {
  // A bundler's `module` cannot load them, but the main module can, and so can the REPL's global.
  const requirers = [typeof module === "object" && module, read(host.process, "mainModule"), host];
  let found = attempt(() => host.process.getBuiltinModule(name));
  for (const requirer of requirers) found = found || attempt(() => requirer.require(name));
  return found;
}
