// The section that shows the URL as a person should see it.

import { checkHost, displayURL } from "../lib/display/index.js";
import { isSpecialScheme } from "../lib/parser/record.js";
import { serialize } from "../lib/parser/serializer.js";
import type { Analysis } from "./analysis.js";
import { code, element, MAX_ROWS, note, overflow, type Content } from "./dom.js";

export function displayView({ url }: Analysis): Content[] {
  if (!url) return [note("There is no URL to show.")];
  // Not as code, which would put right-to-left letters in the parser's order instead of a reader's.
  const shown = element("p", { class: "shown", dir: "ltr" }, displayURL(serialize(url).href));
  const warnings = isSpecialScheme(url.scheme) ? checkHost(url.host!) : [];
  if (warnings.length === 0) return [shown];
  const items = warnings
    .slice(0, MAX_ROWS)
    .map((warning) => element("li", {}, code(warning.code), `: ${warning.message}`));
  return [
    shown,
    element("p", { class: "problem" }, "The host may be a disguise."),
    element("ol", {}, ...items),
    overflow(warnings.length),
  ];
}
