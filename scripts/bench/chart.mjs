// Draws each workload's times as bars, relative to Node's own class.

import { OURS } from "./compare.mjs";

const WIDTH = 760;
const LEFT = 270;
const BAR = 11;
const ROW = 3 * BAR + 14;
const TOP = 62;

const SERIES = [
  ["evergreen-url", "#1a8049", (row) => row.times[OURS]],
  ["Node's native class", "#8a949e", (row) => row.times.native],
  ["fastest JavaScript peer", "#d08a1d", (row) => row.times[OURS] * row.speedUp],
];

export function drawChart(rows) {
  const ratios = rows.map((row) => SERIES.map(([, , time]) => time(row) / row.times.native));
  const scale = (WIDTH - LEFT - 50) / Math.max(...ratios.flat());
  const height = TOP + rows.length * ROW;
  const bar = (x, y, width, colour, text) =>
    `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR - 1}" fill="${colour}"/>` +
    `<text x="${(x + width + 5).toFixed(1)}" y="${y + 9}" font-size="11">${text}</text>`;

  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<text x="12" y="22" font-weight="bold">Time relative to Node's native class (shorter is faster)</text>`,
    ...SERIES.map(([name, colour], i) => bar(LEFT + i * 150, 36, BAR, colour, name)),
    ...rows.flatMap(({ title }, i) => [
      `<text x="${LEFT - 10}" y="${TOP + i * ROW + 20}" text-anchor="end">${title}</text>`,
      ...ratios[i].map((ratio, j) =>
        bar(LEFT, TOP + i * ROW + j * BAR, ratio * scale, SERIES[j][1], ratio.toFixed(2)),
      ),
    ]),
    "</svg>",
  ].join("\n")}\n`;
}
