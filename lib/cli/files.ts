import { createReadStream } from "node:fs";
import { readLines } from "./lines.js";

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
