// The oldest TypeScript that docs/api.md promises. The newest is in tarball.slow.test.mjs.

import { join } from "node:path";
import { describeWith } from "../support/describe-with.mjs";
import { newProject } from "../../scripts/support/project.mjs";
import { compileTypeTests } from "../support/types.mjs";
import { HAS_CLIENTS, STOCK } from "../../scripts/support/clients.mjs";

describeWith(HAS_CLIENTS, "the types on TypeScript 4.7", () => {
  let project;
  before(async () => (project = await newProject()));

  for (const resolution of ["node10", "node16"]) {
    it(`hold under the ${resolution} resolution`, () =>
      compileTypeTests(join(STOCK, "node_modules/typescript"), project, resolution));
  }
});
