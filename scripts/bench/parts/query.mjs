import { join } from "node:path";
import qs from "qs";
import { ROOT } from "../../support/test-data.mjs";
import { inTurns, OURS, tabulate } from "../compare.mjs";
import { onNode, saveInputs, workloadsFile } from "../engines.mjs";
import { timesReport } from "../report.mjs";
import workloads from "../workloads/query.cjs";

/** Each has a file in peers/query that sets it to the same dialect as the others. */
const LIBRARIES = [OURS, "fast-querystring", "picoquery", "qs"];

export default function query({
  rounds,
  inputs: { queries, flatObjects, textObjects, nestedQueries },
}) {
  const nestedObjects = nestedQueries.map((text) => qs.parse(text));
  const inputsFile = saveInputs("query", {
    queries,
    flatObjects,
    textObjects,
    nestedQueries,
    nestedObjects,
  });
  const results = inTurns(LIBRARIES, rounds, (name) =>
    onNode(
      "time",
      join(ROOT, `scripts/peers/query/${name}.cjs`),
      inputsFile,
      workloadsFile("query"),
    ),
  );
  return timesReport(tabulate(workloads, results, results.qs[0]));
}
