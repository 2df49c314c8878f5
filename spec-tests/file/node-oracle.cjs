// Reads cases from standard input, and prints their outcomes from Node's own functions.

const { readFileSync } = require("node:fs");
const path = require("node:path");
const { fileURLToPath, pathToFileURL } = require("node:url");
const outcomesOf = require("../support/outcomes.cjs");

const library = {
  fileURLToPath,
  pathToFileURL(text, { windows, cwd }) {
    // Node has no `cwd` option. It also asks the running platform for its separator, whatever
    // `windows` says, and so on Linux it would give "file:///C://" for "C:\".
    process.cwd = () => cwd;
    path.sep = windows ? "\\" : "/";
    return pathToFileURL(text, { windows });
  },
};

console.log(JSON.stringify(outcomesOf(library, JSON.parse(readFileSync(0, "utf8")))));
