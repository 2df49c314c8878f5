// Stands in for `identifiers.ts` in the lite build, which refuses a name rather than guess its end.

export function isUnicodeIdentifier(): undefined {
  return undefined;
}
