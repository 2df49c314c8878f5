import { createReadStream } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "../conformance/replace-file.js";
import { readLines } from "./lines.js";
import { visible } from "./text.js";

/** With its line endings made "\n". */
export async function readText(file: string): Promise<string> {
  let text = "";
  for await (const lines of readLines(createReadStream(file))) {
    for (const line of lines) {
      if ("problem" in line) throw new Error(`line ${line.number}: ${line.problem}`);
      text += `${line.text}\n`;
    }
  }
  return text;
}

export async function readJSON(file: string): Promise<unknown> {
  try {
    return JSON.parse(await readText(file));
  } catch (error) {
    throw new Error(`Could not read ${file}: ${(error as Error).message}`, { cause: error });
  }
}

/** Indented, and with what cannot be seen escaped. */
export function writeJSON(file: string, value: unknown): Promise<void> {
  return replaceFile(
    file,
    `${JSON.stringify(value, null, 2).split("\n").map(visible).join("\n")}\n`,
  );
}

/** An array of cases, or an object of such arrays, with one case a line. */
function formatCases(cases: object): string {
  if (Array.isArray(cases))
    return `[${cases.map((each) => `\n${visible(JSON.stringify(each))}`).join(",")}\n]`;
  const lists = Object.entries(cases).map(
    ([name, list]) => `\n${JSON.stringify(name)}: ${formatCases(list)}`,
  );
  return `{${lists.join(",")}\n}`;
}

/** `files` has the cases by the name of their file. */
export async function writeJSONFiles(folder: string, files: object): Promise<void> {
  for (const [name, cases] of Object.entries(files))
    await replaceFile(join(folder, name), `${formatCases(cases)}\n`);
}
