import { join } from "node:path";
import oracle from "whatwg-url";
import { markdownTable } from "../../table.mjs";
import { ROOT } from "../../support/test-data.mjs";
import { inTurns, OURS, tabulate } from "../compare.mjs";
import { onNode, saveInputs, workloadsFile } from "../engines.mjs";
import { whole } from "../report.mjs";
import workloads from "../workloads/template.cjs";

const PLAIN = "plain";

function makeInputs({ absolute, pairs }) {
  return {
    segments: absolute
      .map((link) => new oracle.URL(link).pathname.split("/").filter(Boolean).slice(-2))
      .filter((segments) => segments.length === 2),
    searches: pairs.map(([[, text]], i) => [1000 + i, text, i % 20]),
    links: absolute,
  };
}

export default function template({ rounds, inputs }) {
  const inputsFile = saveInputs("template", makeInputs(inputs));
  const results = inTurns([OURS, PLAIN], rounds, (name) =>
    onNode(
      "time",
      join(ROOT, `scripts/peers/template/${name}.cjs`),
      inputsFile,
      workloadsFile("template"),
    ),
  );
  const rows = tabulate(workloads, results, results[PLAIN][0]).map(({ title, times }) => [
    title,
    whole(times[OURS]),
    whole(times[PLAIN]),
    (times[OURS] / times[PLAIN]).toFixed(2),
  ]);
  return markdownTable([
    ["ns a link", "The tag `url`", "A template with `encodeURIComponent`", "Ours ÷ plain"],
    ...rows,
  ]);
}
