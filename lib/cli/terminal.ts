import { once } from "node:events";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

const hasColour = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";

export function styled(style: keyof typeof CODES, text: string): string {
  return hasColour ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}

/** Waits for a slow reader, so that output does not pile up in memory. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

/** False if the reader is behind. */
export function warn(line: string): boolean {
  return process.stderr.write(`${line}\n`);
}

/** A line that is redrawn on a terminal. Elsewhere it is written once, when it is complete. */
export function showProgress(title: string, done: number, total: number): void {
  const line = `${title}: ${done.toLocaleString("en")} of ${total.toLocaleString("en")}`;
  if (process.stderr.isTTY) process.stderr.write(`\r${line}${done === total ? "\n" : ""}`);
  else if (done === total) warn(line);
}
