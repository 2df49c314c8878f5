// What `parse` and `check` share: their arguments, and the loop over their URLs.

import { once } from "node:events";
import { createReadStream } from "node:fs";
import { check } from "../validation/index.js";
import { noteFindings, readArguments, UsageError } from "./arguments.js";
import { readLines, type Line } from "./lines.js";
import { print, warn } from "./terminal.js";

export const INPUT_HELP = `Options:
  --base URL   Resolve each URL against this one
  --file FILE  Read the URLs from a file, one a line
  --json       Write one JSON object a line

With no URL and no file, the list is read from standard input. It may be UTF-8 or UTF-16.`;

export interface Input {
  text: string;
  /** Absent for an argument. */
  line?: number;
  /** What to put before a message, to say where the input is. */
  place: string;
  base?: string;
  json?: boolean;
}

export interface Report {
  ok: boolean;
  output?: string;
  /** For standard error. */
  problem?: string;
}

/** Why `input` does not parse. */
export function whyInvalid(input: string, base?: string): string {
  const { name, explanation } = check(input, base).errors.at(-1)!;
  return `${explanation} (${name})`;
}

async function* linesOf(file: string | undefined): AsyncGenerator<Line[]> {
  const isFile = file !== undefined && file !== "-";
  if (file === undefined && process.stdin.isTTY)
    throw new UsageError("Give a URL, a --file, or a list on standard input");
  try {
    yield* readLines(isFile ? createReadStream(file) : process.stdin);
  } catch (error) {
    throw new Error(
      `Could not read ${isFile ? file : "standard input"}: ${(error as Error).message}`,
      { cause: error },
    );
  }
}

/** Gathers output into few writes, but keeps a problem in its place among the results. */
async function show(reports: Report[]): Promise<void> {
  let pending = "";
  for (const { ok, output = "", problem } of reports) {
    if (!ok) noteFindings();
    pending += output;
    if (problem === undefined) continue;
    await print(pending);
    pending = "";
    if (!warn(problem)) await once(process.stderr, "drain");
  }
  await print(pending);
}

export async function forEachInput(
  args: string[],
  handle: (input: Input) => Report,
): Promise<void> {
  const { options, operands } = readArguments(args, {
    base: "string",
    file: "string",
    json: "boolean",
  });
  const { base, file, json } = options;
  if (file !== undefined && operands.length > 0)
    throw new UsageError("Give URLs or a --file, not both");
  if (base !== undefined && check(base).href === null)
    throw new UsageError(`The base is not a URL. ${whyInvalid(base)}`);
  if (operands.length > 0)
    return show(operands.map((text) => handle({ text, place: "", base, json })));

  function handleLine(line: Line): Report {
    const place = `line ${line.number}: `;
    if ("problem" in line) return { ok: false, problem: place + line.problem };
    const isBlank = !/[^\s\0- ]/.test(line.text);
    return isBlank
      ? { ok: true }
      : handle({ text: line.text, line: line.number, place, base, json });
  }
  for await (const lines of linesOf(file)) await show(lines.map(handleLine));
}
