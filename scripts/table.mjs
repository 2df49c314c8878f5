/** The first row is the heading. The first column is aligned left, and the others right. */
export function markdownTable(rows) {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => String(row[i]).length)));
  const pad = (cell, i) => String(cell)[i === 0 ? "padEnd" : "padStart"](widths[i]);
  const rule = widths.map((width, i) => (i === 0 ? "-" : ":").padStart(width, "-"));
  return [rows[0], rule, ...rows.slice(1)]
    .map((row) => `| ${row.map(pad).join(" | ")} |`)
    .join("\n");
}
