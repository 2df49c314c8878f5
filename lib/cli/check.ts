import { check, type ValidationError } from "../validation/index.js";
import type { Command } from "./arguments.js";
import { forEachInput, INPUT_HELP, type Input, type Report } from "./inputs.js";
import { styled } from "./terminal.js";
import { shortened, toJSONLine, visible, width } from "./text.js";

/** How much of a long input is shown on each side of an error, in code units. */
const CONTEXT = 60;

function describe(text: string, place: string, error: ValidationError): string {
  const { name, position, fatal, explanation, link } = error;
  const start = Math.max(0, position - CONTEXT);
  const before =
    start > 0 ? `…${text.slice(start, position).replace(/^\p{Cs}/u, "")}` : text.slice(0, position);
  const colour = fatal ? "red" : "yellow";
  return `${place}${styled(colour, name)} (${fatal ? "fatal" : "not fatal"})
  ${visible(before + shortened(text.slice(position, position + CONTEXT + 1), CONTEXT))}
  ${" ".repeat(width(visible(before)))}${styled(colour, "^")}
  ${explanation}
  ${styled("dim", link)}

`;
}

function checkOne({ text, line, place, base, json }: Input): Report {
  const { href, errors } = check(text, base);
  const ok = errors.length === 0;
  if (json) return { ok, output: toJSONLine({ line, input: text, href, errors }) };

  if (ok)
    return { ok, output: `${place}${styled("green", "valid")}  ${visible(shortened(text))}\n` };
  return { ok, output: errors.map((error) => describe(text, place, error)).join("") };
}

export const checkCommand: Command = {
  help: `Usage: evergreen-url check [URL...] [options]

Lists the standard's validation errors in each URL. Most are not fatal: the parser mends them.

${INPUT_HELP}

Examples:
  evergreen-url check "https://example.com/my file"
  evergreen-url check --file links.txt --json
`,

  run: (args) => forEachInput(args, checkOne),
};
