// Makes an href from the input, and copies only where the two differ.

/**
 * The href is `href` and then the input from `copied` on. Input that needs no change therefore costs
 * nothing, and ends up as its own href.
 */
export interface HrefWriter {
  readonly input: string;
  href: string;
  copied: number;
  /** Turns an index into the input, from `copied` on, into an index into the href. */
  shift: number;
}

/** Writes `text` in place of a range of the input. Ranges must come in order. */
export function replace(writer: HrefWriter, start: number, end: number, text: string): void {
  const { input, copied } = writer;
  const growth = text.length - (end - start);
  if (growth === 0 && text === input.slice(start, end)) return;
  writer.href += copied < start ? input.slice(copied, start) + text : text;
  writer.copied = end;
  writer.shift += growth;
}

/** Writes `text` in place of all the input before `end`, whatever was written for it. */
export function restart(writer: HrefWriter, end: number, text: string): void {
  writer.href = text;
  writer.copied = end;
  writer.shift = text.length - end;
}

/** Completes `href`. */
export function finish(writer: HrefWriter): void {
  const { input, copied } = writer;
  writer.href += copied === 0 ? input : input.slice(copied);
}
