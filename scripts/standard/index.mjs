// Says what has changed between two copies of a standard's source, and which files here link to it.
// docs/maintaining.md has the steps around it.

import { resolve } from "node:path";
import { readText } from "../../build/lib/cli/files.js";
import { visible } from "../../build/lib/cli/text.js";
import { ROOT } from "../support/test-data.mjs";
import { findChanges } from "./changes.mjs";
import { findLinks } from "./links.mjs";
import { readPassages } from "./passages.mjs";
import {
  describeChanges,
  describeLostAnchors,
  describeUnlinked,
  findLostAnchors,
} from "./report.mjs";

const USAGE = `Usage: npm run standard -- OLD NEW    what has changed, and which files link to it
       npm run standard -- FILE       the definitions that the source does not link to

Each is a copy of url.bs from whatwg/url, or of spec.bs from whatwg/urlpattern.
The exit status is 1 if NEW or FILE lacks the anchor of a link here, and 2 for bad input.`;

function refuse(message) {
  console.error(message.split("\n").map(visible).join("\n"));
  process.exit(2);
}

async function readStandard(file) {
  // npm runs a script in the package's folder, and keeps the user's own in INIT_CWD.
  const source = await readText(resolve(process.env.INIT_CWD ?? "", file)).catch((error) =>
    refuse(`Could not read ${file}: ${error.message}`),
  );
  const shortName = /\bShortname:\s*(\w+)/i.exec(source)?.[1].toLowerCase();
  if (!shortName)
    refuse(`${file} is not the source of a standard: it has no line such as "Shortname: url".`);
  return { file, shortName, passages: readPassages(source) };
}

const files = process.argv.slice(2);
if (files.includes("--help")) {
  console.log(USAGE);
  process.exit(0);
}
if (files.length < 1 || files.length > 2) refuse(USAGE);

const standards = await Promise.all(files.map(readStandard));
const [before, after] = [standards[0], standards.at(-1)];
if (before.shortName !== after.shortName)
  refuse(
    `${before.file} is the standard "${before.shortName}", but ${after.file} is "${after.shortName}".`,
  );

const links = findLinks(ROOT, after.shortName);
const lost = findLostAnchors(after.passages, links);
const lines = [
  ...(files.length === 1
    ? describeUnlinked(after.passages, links)
    : describeChanges(findChanges(before.passages, after.passages), links)),
  ...describeLostAnchors(lost, links, after.file),
];
console.log(lines.map(visible).join("\n"));
if (lost.length > 0) process.exitCode = 1;
