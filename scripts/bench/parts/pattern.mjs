import { createRequire } from "node:module";
import { label } from "../../peers/index.mjs";
import { markdownTable } from "../../table.mjs";
import { inTurns, OURS, tabulate } from "../compare.mjs";
import {
  hasEngines,
  NODE_26,
  onHermes,
  onNode,
  prepareForHermes,
  saveInputs,
  workloadsFile,
} from "../engines.mjs";
import { whole } from "../report.mjs";
import workloads from "../workloads/pattern.cjs";
import routes from "../workloads/routes.cjs";

const { resolve } = createRequire(import.meta.url);

const POLYFILL = "urlpattern-polyfill";
const LIBRARIES = {
  [OURS]: resolve("evergreen-url/pattern"),
  native: resolve("../../peers/pattern/native.cjs"),
  [POLYFILL]: resolve("../../peers/pattern/urlpattern-polyfill.cjs"),
};

function makeInputs() {
  const urls = routes.map(({ url }, i) => url + (i % 3 === 0 ? "?ref=mail" : ""));
  return {
    strings: routes.map((route) => route.string),
    objects: routes.map((route) => route.object),
    urls,
    pathnames: routes.map((route) => ({ pathname: route.path })),
    hits: urls.map((url, route) => ({ url, route })),
  };
}

function report(engine, rows) {
  const peers = Object.keys(rows[0].times).filter((name) => name !== OURS);
  const titles = peers.map((name) => (name === "native" ? name : label(name)));
  return markdownTable([
    [`${engine}, ns an item`, OURS, ...titles, ...titles.map((title) => `${title} ÷ ours`)],
    ...rows.map(({ title, times }) => [
      title,
      ...[OURS, ...peers].map((name) => whole(times[name])),
      ...peers.map((name) => (times[name] === null ? "–" : (times[name] / times[OURS]).toFixed(1))),
    ]),
  ]);
}

export default function pattern({ rounds }) {
  if (!hasEngines()) return;
  const files = [saveInputs("routes", makeInputs()), workloadsFile("pattern")];
  const node = inTurns(Object.keys(LIBRARIES), rounds, (name) =>
    onNode("time", LIBRARIES[name], ...files, NODE_26),
  );
  const bundles = Object.fromEntries(
    [OURS, POLYFILL].map((name) => [name, prepareForHermes(LIBRARIES[name], ...files)]),
  );
  const hermes = inTurns(Object.keys(bundles), rounds, (name) => onHermes(bundles[name]));
  const summary = report("Node 26", tabulate(workloads, node, node.native[0]));
  return {
    text: `${summary}\n\n${report("Hermes", tabulate(workloads, hermes, node.native[0]))}`,
    summary,
  };
}
