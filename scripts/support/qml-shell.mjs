// A shell for Qt's QML engine: runs the file that its argument names, with `print`.
// Qt's global object is frozen, so the program gets a stand-in. qt.test.mjs goes without one.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "./run.mjs";
import { runQML } from "./qml.mjs";

const folder = temporaryFolder();
writeFileSync(
  join(folder, "program.js"),
  `function run() {
    var printed;
    var host = { Math: Math, print: function (text) { printed = text; } };
    host.globalThis = host;
    with (host) (function () { ${readFileSync(process.argv[2], "utf8")} }).call(host);
    return printed;
  }`,
);
console.log((await runQML(folder, "program.js", "Program.run()")).value);
