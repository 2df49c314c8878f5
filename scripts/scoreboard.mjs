// Scores us, the peers and Node's own class. With --write, the table goes in docs/conformance.md.

import { conformance, diff } from "evergreen-url/conformance";
import { replaceSection } from "./docs.mjs";
import { label, urlLibraries } from "./peers/index.mjs";
import { markdownTable } from "./table.mjs";

const number = (count) => count.toLocaleString("en");
const outOf = (part, whole) => `${number(part)} of ${number(whole)}`;

const rows = [];
for (const [name, module] of Object.entries(urlLibraries())) {
  const { suites } = await conformance({ module });
  const { cases, disagreements } = await diff({ module }, { shrinkLimit: 0 });
  const scores = Object.values(suites).map(({ passed, failed }) => outOf(passed, passed + failed));
  // `diff` compares with us, so it says nothing of us.
  rows.push([
    label(name),
    ...scores,
    name === "evergreen-url" ? "(the oracle)" : outOf(disagreements, cases),
  ]);
}

const table = markdownTable([
  ["Library", "WPT parse", "WPT setters", "WPT hosts", "`diff` disagreements"],
  ...rows,
]);
console.log(table);
if (process.argv.includes("--write")) replaceSection("conformance.md", "scoreboard", table);
