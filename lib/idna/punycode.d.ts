/** The `punycode` package as `scripts/build/punycode.mjs` adapts it: Unicode is code points. */
declare module "punycode" {
  export function encode(input: readonly number[]): string;
  /** Throws a `RangeError` on input that is not Punycode. */
  export function decode(input: string): number[];
}
