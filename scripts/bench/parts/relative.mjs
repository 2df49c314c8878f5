import { join } from "node:path";
import oracle from "whatwg-url";
import { label } from "../../peers/index.mjs";
import { markdownTable } from "../../table.mjs";
import { ROOT } from "../../support/test-data.mjs";
import { inTurns, OURS, tabulate } from "../compare.mjs";
import { onNode, saveInputs, workloadsFile } from "../engines.mjs";
import { whole } from "../report.mjs";
import workloads from "../workloads/relative.cjs";

/** Each has a file in peers/relative, and each workload has one peer. */
const PEERS = ["relateurl", "native"];

function makeInputs({ absolute, relative, queries }) {
  const urls = absolute.map((link) => new oracle.URL(link));
  const latest = new Map();
  return {
    // Each link is reached from the one before it on its site.
    siteLinks: urls.flatMap(({ origin, href }) => {
      const base = latest.get(origin);
      latest.set(origin, href);
      return base ? [[href, base]] : [];
    }),
    paths: urls.map((url) => url.pathname),
    pathsWithQueries: urls.map((url, i) => `${url.pathname}?${queries[i]}`),
    linksOnPaths: relative.map(([link], i) => [link, urls[i].pathname]),
  };
}

export default function relative({ rounds, inputs }) {
  const inputsFile = saveInputs("relative", makeInputs(inputs));
  const results = inTurns([OURS, ...PEERS], rounds, (name) =>
    onNode(
      "time",
      join(ROOT, `scripts/peers/relative/${name}.cjs`),
      inputsFile,
      workloadsFile("relative"),
    ),
  );
  // The tests hold our results to the standard. Here a peer must agree with them to count.
  const rows = tabulate(workloads, results, results[OURS][0]).map(({ title, times }) => {
    const peer = PEERS.find((name) => times[name] !== null);
    if (!peer) throw new Error(`"${title}": no peer gives our results`);
    const [ours, theirs] = [times[OURS], times[peer]];
    return [title, whole(ours), label(peer), whole(theirs), (ours / theirs).toFixed(2)];
  });
  return markdownTable([["ns an item", OURS, "Peer", "Its time", "Ours ÷ peer"], ...rows]);
}
