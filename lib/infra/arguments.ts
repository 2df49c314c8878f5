// Checks of arguments for the entries that Web IDL does not govern. Their errors have Node's codes.

/** A string, or a URL object of any library or realm. */
export type URLLike = string | { readonly href: string };

export function codedError(code: string, message: string): TypeError {
  const error: TypeError & { code?: string } = new TypeError(message);
  error.code = code;
  return error;
}

export function requireString(value: unknown, name: string, expected = "a string"): string {
  if (typeof value === "string") return value;
  const actual = value === null ? "null" : typeof value;
  throw codedError("ERR_INVALID_ARG_TYPE", `The ${name} must be ${expected}, not ${actual}`);
}

/** Nothing else is converted to a string: `undefined` would pass for the path "undefined". */
export function textOf(url: URLLike, name: string): string {
  if (typeof url === "string") return url;
  const href = url?.href;
  return typeof href === "string" ? href : requireString(url, name, "a string or a URL object");
}
