// Reads a list as people save one: UTF-8 or UTF-16, with any line ending, a line at a time.

export type Line = { number: number; text: string } | { number: number; problem: string };

/** Past this a line is not kept, so that memory is bounded whatever the file. */
const MAX_LINE_BYTES = 2 ** 24;

const LF = 0x0a;
const CR = 0x0d;

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** By the byte-order mark; or, without one, by the zero byte of a first character in ASCII. */
function detectEncoding([first, second]: Buffer): Encoding {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

class LineSplitter {
  private readonly decoder;
  readonly unitSize: number;
  private number = 0;
  /** The start of a line whose end has not come. */
  private parts: Buffer[] = [];
  private size = 0;
  private isAfterCR = false;

  constructor(private readonly encoding: Encoding) {
    this.decoder = new TextDecoder(encoding, { fatal: true });
    this.unitSize = encoding === "utf-8" ? 1 : 2;
  }

  /** `bytes` must be whole code units. */
  split(bytes: Buffer): Line[] {
    const { encoding, unitSize } = this;
    const lines: Line[] = [];
    let start = 0;
    for (let i = 0; i < bytes.length; i += unitSize) {
      const unit =
        encoding === "utf-8"
          ? bytes[i]
          : encoding === "utf-16le"
            ? bytes.readUInt16LE(i)
            : bytes.readUInt16BE(i);
      if (unit === CR || unit === LF) {
        if (unit === CR || !this.isAfterCR) lines.push(this.endLine(bytes.subarray(start, i)));
        start = i + unitSize;
      }
      this.isAfterCR = unit === CR;
    }
    this.keep(bytes.subarray(start));
    return lines;
  }

  endLine(last: Buffer): Line {
    this.keep(last);
    const number = ++this.number;
    const isTooLong = this.size > MAX_LINE_BYTES;
    const bytes = this.parts.length === 1 ? this.parts[0] : Buffer.concat(this.parts);
    this.parts = [];
    this.size = 0;
    if (isTooLong)
      return { number, problem: `it is longer than the limit of ${MAX_LINE_BYTES / 2 ** 20} MiB` };

    try {
      // This drops a byte-order mark, which files that were joined have on later lines too.
      const text = this.decoder.decode(bytes);
      // A zero is the sign of another encoding, or of a file that is not text.
      if (!text.includes("\0")) return { number, text };
    } catch {
      // The same problem.
    }
    return {
      number,
      problem: `its bytes are not ${this.encoding.toUpperCase()} text. Save the file as UTF-8`,
    };
  }

  private keep(bytes: Buffer): void {
    this.size += bytes.length;
    if (bytes.length > 0 && this.size <= MAX_LINE_BYTES) this.parts.push(bytes);
  }
}

/** Yields the lines of each chunk together. Empty lines are among them. */
export async function* readLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Line[]> {
  let splitter: LineSplitter | undefined;
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    rest = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    if (!splitter && rest.length < 2) continue;
    splitter ??= new LineSplitter(detectEncoding(rest));
    const end = rest.length - (rest.length % splitter.unitSize);
    yield splitter.split(rest.subarray(0, end));
    rest = rest.subarray(end);
  }
  yield [(splitter ?? new LineSplitter("utf-8")).endLine(rest)];
}
