// Scores us, the peers, the runtimes, the browsers and other languages' parsers. With --write, the
// table goes in docs/conformance.md. Each argument of the form "NAME=COMMAND" adds a parser.

import { URL } from "evergreen-url";
import { conformance, diff } from "evergreen-url/conformance";
import { URLPattern } from "evergreen-url/pattern";
import { ADAPTERS } from "./support/adapters.mjs";
import { replaceSection } from "./docs.mjs";
import { label, urlLibraries } from "./peers/index.mjs";
import { markdownTable } from "./table.mjs";

const number = (count) => count.toLocaleString("en");
const share = ({ passed = 0, failed = 0 } = {}) =>
  passed + failed === 0 ? "none" : `${number(passed)} of ${number(passed + failed)}`;

const subjects = Object.entries(urlLibraries()).map(([name, module]) => [
  label(name),
  name === "evergreen-url" ? { URL, URLPattern } : { module },
]);
for (const [name, { tool, prepare }] of Object.entries(ADAPTERS)) {
  if (!tool) throw new Error(`${name} is not installed: see docs/testing.md`);
  const { command, version } = await prepare();
  subjects.push([`${name} ${version}`, { command }]);
}
for (const argument of process.argv.slice(2).filter((each) => each !== "--write")) {
  const [, name, command] = /^([^=]+)=(.+)/s.exec(argument) ?? [];
  if (!name) throw new Error(`"${argument}" is neither --write nor NAME=COMMAND`);
  subjects.push([name, { command }]);
}

const rows = [];
for (const [name, subject] of subjects) {
  const options = { timeout: 60_000 };
  const { suites, causes } = await conformance(subject, options);
  const row = [
    name,
    ...["parse", "setters", "hosts", "pattern"].map((suite) => share(suites[suite])),
    number(causes.length),
  ];
  // `diff` compares with us, so it says nothing of us.
  const found = name === "evergreen-url" ? undefined : await diff(subject, options);
  rows.push([
    ...row,
    ...(found ? [number(found.disagreements), number(found.causes.length)] : ["(the oracle)", ""]),
  ]);
  console.error(rows.at(-1).join(" | "));
}

const table = markdownTable([
  [
    "Parser",
    "WPT parse",
    "WPT setters",
    "WPT hosts",
    "WPT patterns",
    "WPT causes",
    "`diff` disagreements",
    "`diff` causes",
  ],
  ...rows,
]);
console.log(table);
if (process.argv.includes("--write")) replaceSection("conformance.md", "scoreboard", table);
