import { createReadStream } from "node:fs";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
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

/** Writes the whole file or leaves it as it was. */
export async function replaceFile(file: string, text: string): Promise<void> {
  const partial = `${file}.${process.pid}.part`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(partial, text);
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw new Error(`Could not write ${file}: ${(error as Error).message}`, { cause: error });
  }
}
