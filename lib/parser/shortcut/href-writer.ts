// Makes an href from the input, and copies only where the two differ.

/**
 * The href is `href` and then the input from `copied` on. Input that needs no change therefore costs
 * nothing, and ends up as its own href. This is how "ws://h/a b/./c?q" is written:
 *
 *     step                          href             copied   still in the input
 *     at the start                  ""               0        "ws://h/a b/./c?q"
 *     replace(writer, 8, 9, "%20")  "ws://h/a%20"    9        "b/./c?q"
 *     replace(writer, 10, 12, "")   "ws://h/a%20b"   12       "/c?q"
 *
 * The path ends at index 14 of the input, and `hrefUpTo(writer, 14)` is "ws://h/a%20b/c".
 */
export interface HrefWriter {
  readonly input: string;
  href: string;
  copied: number;
}

/** The href for the input before `end`. */
export function hrefUpTo({ input, href, copied }: HrefWriter, end: number): string {
  return copied < end ? href + input.slice(copied, end) : href;
}

/** Writes `text` in place of a range of the input. Ranges must come in order. */
export function replace(writer: HrefWriter, start: number, end: number, text: string): void {
  writer.href = hrefUpTo(writer, start) + text;
  writer.copied = end;
}
