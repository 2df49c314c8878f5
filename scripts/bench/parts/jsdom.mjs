import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { HAS_CLIENTS, installOverridden, JSDOMS, STOCK } from "../../support/clients.mjs";
import { markdownTable } from "../../table.mjs";
import { inTurns, median, TOLERANCE } from "../compare.mjs";

const CHILD = join(import.meta.dirname, "../jsdom-child.cjs");

const STEPS = {
  load: "Load jsdom",
  read: "Read 5,000 links",
  construct: "5,000 `new window.URL`",
  total: "All, with parsing the page",
};

/** Times each release of jsdom with its own whatwg-url, and with ours by an override. */
export default async function jsdom({ rounds, inputsFile }) {
  if (!HAS_CLIENTS) return console.error("jsdom is not installed: see docs/testing.md");
  const folders = { stock: STOCK, ours: await installOverridden(Object.values(JSDOMS)) };

  const rows = Object.entries(JSDOMS).flatMap(([major, name]) => {
    const { stock, ours } = inTurns(Object.keys(folders), rounds, (side) =>
      JSON.parse(
        execFileSync(process.execPath, [CHILD, folders[side], name, inputsFile], {
          maxBuffer: 2 ** 28,
        }),
      ),
    );
    const differing = ours[0].results.filter((result, i) => result !== stock[0].results[i]);
    // An older whatwg-url follows an older standard, and so may differ on this share of the links.
    if (differing.length > TOLERANCE * ours[0].results.length)
      throw new Error(
        `jsdom ${major}: ${differing.length} results differ, such as ${differing[0]}`,
      );

    return Object.entries(STEPS).map(([step, title]) => {
      const [before, after] = [stock, ours].map((runs) =>
        median(runs.map((run) => run.times[step])),
      );
      return [
        `jsdom ${major}: ${title}`,
        before.toFixed(0),
        after.toFixed(0),
        (before / after).toFixed(2),
      ];
    });
  });
  const header = ["ms, in a new process", "With whatwg-url", "With ours", "whatwg-url ÷ ours"];
  const newest = rows.slice(-Object.keys(STEPS).length);
  return { text: markdownTable([header, ...rows]), summary: markdownTable([header, ...newest]) };
}
