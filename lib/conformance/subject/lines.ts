import type { Readable } from "node:stream";

/** Far beyond any answer. It bounds the memory that a subject which never ends a line can take. */
const MAX_LENGTH = 2 ** 24;

/**
 * Calls `handle` with each line that is not blank, trimmed, which also drops a carriage return and
 * a byte-order mark. A line ends only at a line feed. Node's `readline` ends one at U+2028 and
 * U+2029 too, from version 24, and JSON may hold those as they are.
 */
export function forEachLine(stream: Readable, handle: (line: string) => void): void {
  let unfinished = "";
  function finish(end: string): void {
    const line = (unfinished + end).trim();
    unfinished = "";
    if (line !== "") handle(line);
  }

  stream.setEncoding("utf8");
  stream.on("data", (chunk: string) => {
    const parts = chunk.split("\n");
    const rest = parts.pop()!;
    for (const part of parts) finish(part);
    unfinished += rest;
    if (unfinished.length > MAX_LENGTH) finish("");
  });
  stream.on("end", () => finish(""));
}
