// The step of the build that comes after rollup. npm does this on installing, but not in a checkout.

import { chmodSync } from "node:fs";

chmodSync("dist/cli.mjs", 0o755);
