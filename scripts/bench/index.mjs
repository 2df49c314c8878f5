// Times us beside the peers. Usage: npm run bench -- [--rounds N] [--links FILE] [--only PART] [--write]
// Each module in parts/ measures one part and gives its report, or nothing if it cannot run here.
// --write also puts it in the section of docs/performance.md that has the part's name, if there is one.
// A part may give `{ text, summary, section }`, to write less than it prints or to name another section.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { hasSection, replaceSection } from "../docs.mjs";
import { saveInputs } from "./engines.mjs";
import { importAll } from "./folders.mjs";
import { makeInputs } from "./links.mjs";

const { values: options } = parseArgs({
  options: {
    rounds: { type: "string", default: "5" },
    links: { type: "string" },
    only: { type: "string" },
    write: { type: "boolean" },
  },
});
const rounds = Number(options.rounds);
if (!(rounds >= 1)) throw new Error("--rounds takes a number from 1 up");

const PARTS = await importAll("parts");
if (options.only && !Object.hasOwn(PARTS, options.only))
  throw new Error(`--only takes one of: ${Object.keys(PARTS).join(", ")}`);

const inputs = await makeInputs(options.links);
const run = { rounds, inputs, inputsFile: saveInputs("inputs", inputs), write: options.write };

const sections = {
  machine: () =>
    `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model.trim()}; ` +
    `${inputs.absolute.length.toLocaleString("en")} distinct links.`,
  ...(options.only ? { [options.only]: PARTS[options.only] } : PARTS),
};
for (const [name, measure] of Object.entries(sections)) {
  const report = await measure(run);
  if (report === undefined) continue;
  const { section = name, text = report, summary = text } = report;
  console.log(`## ${section}\n\n${text}\n`);
  if (options.write && hasSection("performance.md", section))
    replaceSection("performance.md", section, summary);
}
