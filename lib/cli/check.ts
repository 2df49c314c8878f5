import { checkHost, type HostWarning } from "../display/index.js";
import { URL } from "../index.js";
import { isSpecialScheme } from "../parser/record.js";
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

function note(place: string, { code, label, message }: HostWarning): string {
  const sentence = message.replace(label, () => shortened(label));
  return `${place}${styled("yellow", "suspect host")}  ${sentence} (${code})\n`;
}

function warningsOf(href: string | null): HostWarning[] {
  if (!href?.includes("xn--")) return [];
  const { protocol, hostname } = new URL(href);
  // Any other URL's host is opaque, and is never shown in Unicode.
  return isSpecialScheme(protocol.slice(0, -1)) ? checkHost(hostname) : [];
}

function checkOne({ text, line, place, base, json }: Input): Report {
  const { href, errors } = check(text, base);
  const warnings = warningsOf(href);
  // A suspect host may well be valid, so it is no finding.
  const ok = errors.length === 0;
  if (json) {
    const result = { line, input: text, href, errors, ...(warnings.length > 0 && { warnings }) };
    return { ok, output: toJSONLine(result) };
  }

  const verdict = ok
    ? [`${place}${styled("green", "valid")}  ${visible(shortened(text))}\n`]
    : errors.map((error) => describe(text, place, error));
  const notes = warnings.map((warning) => note(place, warning));
  return { ok, output: [...verdict, ...notes].join("") };
}

export const checkCommand: Command = {
  help: `Usage: evergreen-url check [URL...] [options]

Lists the standard's validation errors in each URL. Most are not fatal: the parser mends them.
A host that may be a disguise gets a note, which does not change the exit status.

${INPUT_HELP}

Examples:
  evergreen-url check "https://example.com/my file"
  evergreen-url check --file links.txt --json
`,

  run: (args) => forEachInput(args, checkOne),
};
