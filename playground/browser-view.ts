// The section that sets this browser's own URL class beside ours.

import { COMPONENTS } from "../lib/conformance/components.js";
import { URL as OurURL } from "../lib/index.js";
import type { Analysis } from "./analysis.js";
import { code, element, note, row, table, type Content } from "./dom.js";

function parseNatively({ input, base }: Analysis): URL | null {
  try {
    return new URL(input, base);
  } catch {
    return null;
  }
}

export function browserView(analysis: Analysis): Content[] {
  const both = [OurURL.parse(analysis.input, analysis.base), parseNatively(analysis)];
  const [ours, theirs] = both;
  if (!ours && !theirs) return [note("This browser refuses it too.")];

  const differing = COMPONENTS.filter((name) => ours?.[name] !== theirs?.[name]);
  const rows = COMPONENTS.filter((name) => ours?.[name] || theirs?.[name]).map((name) => {
    const line = row(name, ...both.map((url) => (url ? code(url[name]) : "failure")));
    line.classList.toggle("differs", differing.includes(name));
    return line;
  });
  const summary =
    differing.length === 0
      ? note("This browser agrees.")
      : element("p", { class: "problem" }, "This browser differs.");
  return [summary, table(["Part", "evergreen-url", "This browser"], rows)];
}
