import { attempt, type Host } from "../host.js";
import { nodeRelease } from "./runtime.js";

/**
 * Whether the host's Fetch API is Node's own, has not loaded yet, and will need no bridge.
 *
 * Node loads it at the first look at `Request`. That takes time, claims undici's global dispatcher,
 * and ends a process that has no WebAssembly. Up to Node 23 it then knows a form by `instanceof` with
 * the global class, which accepts Node's forms too. Later releases ignore `Symbol.hasInstance`.
 */
export function fetchWillKnowOurs(host: Host): boolean {
  return (
    nodeRelease(host) < 24 &&
    !!attempt(
      () =>
        /lazyUndici|deps\/undici/.test(host.fetch) && !/undici/.test(host.process.moduleLoadList),
    )
  );
}
