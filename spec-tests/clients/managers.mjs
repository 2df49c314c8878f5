import { join } from "node:path";
import { output, temporaryFolder } from "../../scripts/support/run.mjs";

/** Yarn has a registry of its own, and no two of these take the same setting for their cache. */
export async function managerEnvironment() {
  const registry = await output("npm", ["config", "get", "registry"]);
  const cache = temporaryFolder();
  return {
    // With this set, they would refuse to change the lock file.
    CI: undefined,
    DO_NOT_TRACK: "1",
    XDG_CACHE_HOME: cache,
    XDG_DATA_HOME: cache,
    BUN_INSTALL_CACHE_DIR: join(cache, "bun"),
    npm_config_registry: registry,
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_TELEMETRY: "0",
  };
}
