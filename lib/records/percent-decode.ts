import { percentDecodeBytes } from "../percent-encoding/bytes.js";

interface BufferClass {
  from(bytes: Uint8Array): Uint8Array;
}

/** Found without naming the global `Buffer`, for which some bundlers would add their own. */
function bufferClassFor(input: object): BufferClass | undefined {
  if ("isBuffer" in input.constructor) return input.constructor as unknown as BufferClass;
  return typeof globalThis === "object"
    ? (globalThis as { Buffer?: BufferClass }).Buffer
    : undefined;
}

/**
 * `percentDecodeBytes` as whatwg-url 7 and 8 had it: the result is a `Buffer` where there is one.
 *
 *     percentDecode(Buffer.from("%41")).toString(); // "A"
 */
export function percentDecode<Bytes extends Uint8Array>(input: Bytes): Bytes {
  const bytes = percentDecodeBytes(input);
  const bufferClass = bufferClassFor(input);
  return (bufferClass ? bufferClass.from(bytes) : bytes) as Bytes;
}
