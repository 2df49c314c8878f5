// The benchmark's results as Markdown.

import { label } from "../peers/index.mjs";
import { markdownTable } from "../table.mjs";
import { geometricMean, median, OURS } from "./compare.mjs";

export const whole = (number) => (number === null ? "–" : Math.round(number).toLocaleString("en"));

/** Over the workloads that the library does. */
function meanTime(rows, name) {
  const times = rows.map((row) => row.times[name]).filter((time) => time !== null);
  return times.length > 0 ? geometricMean(times) : null;
}

/** Nanoseconds an item. A dash is a library that does not load, or does not do that job. */
export function timesReport(rows, titleOf = label) {
  const names = Object.keys(rows[0].times);
  const ratios = Object.entries({
    ofNative: "Ours ÷ native",
    speedUp: "Fastest JS peer ÷ ours",
  }).filter(([key]) => !Number.isNaN(rows[0][key]));
  return markdownTable([
    ["ns an item", ...names.map(titleOf), ...ratios.map(([, title]) => title)],
    ...rows.map((row) => [
      row.title,
      ...names.map((name) => whole(row.times[name])),
      ...ratios.map(([key]) => row[key].toFixed(2)),
    ]),
    [
      "Geometric mean",
      ...names.map((name) => whole(meanTime(rows, name))),
      ...ratios.map(([key]) => geometricMean(rows.map((row) => row[key])).toFixed(2)),
    ],
  ]);
}

export const LEAD_TITLES = ["Peers that load", "Our mean, ns", "Mean lead", "Least lead"];

/** One engine's rows in a line. A lead is the fastest peer's time divided by ours. */
export function leadCells(rows) {
  const peers = Object.keys(rows[0].times).filter((name) => name !== OURS && meanTime(rows, name));
  const leads = rows.map((row) => row.speedUp).filter(Number.isFinite);
  return [
    peers.join(", "),
    whole(meanTime(rows, OURS)),
    geometricMean(leads).toFixed(2),
    Math.min(...leads).toFixed(2),
  ];
}

export function costsReport(memory, peak, start, installs) {
  const milliseconds = (name, key) => median(start[name].map((round) => round[key])).toFixed(1);
  const table = markdownTable([
    [
      "Library",
      "Bytes a retained URL",
      "Peak, MB",
      "Import, ms",
      "First international host, ms",
      "First emoji host, ms",
    ],
    ...Object.keys(memory).map((name) => [
      label(name),
      whole(median(memory[name])),
      whole(median(peak[name])),
      ...["importTime", "firstHostTime", "farthestHostTime"].map((key) => milliseconds(name, key)),
    ]),
  ]);
  return `${table}\n\n\`install()\` takes ${median(installs).toFixed(1)} ms on this Node, where it keeps the native classes.`;
}
