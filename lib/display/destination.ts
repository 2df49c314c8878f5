// Finds what names a destination outside a URL's own host, so that no cut leaves just its start.
//
// No pattern repeats without a bound, since MuJS takes a stack frame for each repetition.

/** What follows these is a document or a program, and names no place. */
const CONTENT_SCHEME = /^(?:data|javascript|vbscript):/;

/** The start of a URL inside another, as after "blob:" or "view-source:". */
const INNER_START = /^(?:[A-Za-z][A-Za-z\d+-]{0,31}:){1,4}\/{2,8}(?!\/)/;

/** In a path or a query, a host or an address may follow these. */
const BEFORE_HOST = /\/\/|@|%2F%2F|%40/i;

function innerStartOf(path: string): string {
  return (INNER_START.exec(path) || [""])[0];
}

/**
 * The start of `rest` that says where a URL with no host leads. That is all of an opaque path, as in
 * "mailto:" and "tel:", or a URL inside it up to the end of its host.
 */
export function destinationOf(scheme: string, rest: string): string {
  if (rest.charAt(0) === "/" || CONTENT_SCHEME.test(scheme)) return "";
  const path = rest.slice(0, rest.search(/[?#]|$/));
  const innerStart = innerStartOf(path);
  const slash = innerStart ? path.indexOf("/", innerStart.length) : -1;
  // "mailto:x://bank.com/@evil.example" only looks as if it held a URL.
  return slash < 0 || path.indexOf("@", slash) >= 0 ? path : path.slice(0, slash);
}

/**
 * Whether a destination is one plain host or address, so that its end says where it leads. The end of
 * "a@evil.example;x=a.bank.com" does not.
 */
export function endsInHost(destination: string): boolean {
  const authority = destination.slice(innerStartOf(destination).length);
  const names = authority.replace("@", "").replace(/:\d{1,5}$/, "");
  return (authority !== destination || /@/.test(authority)) && !/[^\w.+-]/.test(names);
}

export function mayHoldHost(text: string): boolean {
  return BEFORE_HOST.test(text);
}

/** `kept` is what a cut leaves. If it ends in "/bank.com", which may go on, it loses the ".com". */
export function withoutPartOfName(kept: string): string {
  const start = Math.max(kept.lastIndexOf("/"), kept.lastIndexOf("?"), kept.lastIndexOf("#"));
  const dot = kept.indexOf(".", start + 1);
  return dot < 0 ? kept : kept.slice(0, dot);
}
