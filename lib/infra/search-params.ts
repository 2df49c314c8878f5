/** A `URLSearchParams` of any library or realm. */
export interface SearchParamsLike {
  getAll(name: string): string[];
  sort(): void;
}

/**
 * The query that a `URLSearchParams` holds, or undefined if `value` is something else. A `FormData`
 * has the same methods and an old polyfill may not encode, so the text must look like a query too.
 */
export function serializeParams(value: unknown): string | undefined {
  if (typeof (value as SearchParamsLike | undefined)?.getAll !== "function") return;
  const query = String(value);
  return /[^\w!%&'()*+.=~-]/.test(query) ? undefined : query;
}
