// Builds an href, and copies the input only where something changes.

/**
 * The href so far is `href` and then `input.slice(from, to)`. That slice grows for as long as the
 * input needs no change, so input that is already serialized ends up as its own href.
 */
export interface HrefWriter {
  readonly input: string;
  href: string;
  from: number;
  to: number;
}

/** The length of the href so far. */
export function written(writer: HrefWriter): number {
  return writer.href.length + writer.to - writer.from;
}

/** Moves the pending slice into `href`. */
export function flush(writer: HrefWriter): void {
  if (writer.from < writer.to) writer.href += writer.input.slice(writer.from, writer.to);
  writer.from = writer.to;
}

/** Adds a range of the input. */
export function copy(writer: HrefWriter, start: number, end: number): void {
  if (start !== writer.to) {
    flush(writer);
    writer.from = start;
  }
  writer.to = end;
}

/** Adds text that is not in the input. */
export function append(writer: HrefWriter, text: string): void {
  flush(writer);
  writer.href += text;
}

/** Adds `text` in place of a range of the input. Without `text`, it adds the range. */
export function write(writer: HrefWriter, start: number, end: number, text?: string): void {
  if (
    text === undefined ||
    (text.length === end - start && text === writer.input.slice(start, end))
  )
    copy(writer, start, end);
  else append(writer, text);
}

/** Drops what was written, and starts again with `text`. */
export function restart(writer: HrefWriter, text: string): void {
  writer.href = text;
  writer.from = writer.to;
}
