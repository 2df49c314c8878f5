// The ES modules in Qt's QML engine, as docs/engines.md says to load them.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { writeFiles } from "../../scripts/support/project.mjs";
import { temporaryFolder } from "../../scripts/support/run.mjs";
import { QML } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { runQML } from "../../scripts/support/qml.mjs";

describeWith(QML, "Qt's QML engine", () => {
  const folder = temporaryFolder();
  before(() => cpSync(join(ROOT, "dist"), join(folder, "dist"), { recursive: true }));

  it("imports the classes with no warning, and encodes emoji in every component", async () => {
    writeFiles(folder, {
      "links.mjs": `import { URL } from "./dist/index.mjs";
        export function hrefOf(link) { return new URL(link).href; }`,
    });
    const links = ["https://🔥:🔥@🔥.test/🔥?q=🔥#🔥", "a://🔥/", "a:🔥"];
    const hrefs = await runQML(folder, "links.mjs", `${JSON.stringify(links)}.map(Program.hrefOf)`);
    const expected = links.join().replace("🔥.", "xn--4v8h.").replaceAll("🔥", "%F0%9F%94%A5");
    assert.deepEqual(hrefs, { value: expected, warnings: [] });
  });

  it("refuses the installer, since its global object is frozen", async () => {
    writeFiles(folder, {
      "install.mjs": `import { install } from "./dist/polyfill.mjs";
        export function attempt() { try { install(); } catch (error) { return error.message; } }`,
    });
    const { value } = await runQML(folder, "install.mjs", "Program.attempt()");
    assert.match(value, /frozen|nowhere to install/);
  });
});
