// Stands in for `index.ts` in the lite build, where `/lite/file` asks for the name of a server.

/** For the domain of a parsed URL. Only the tables can tell whether its Punycode is to be decoded. */
export function domainToUnicode(domain: string): string {
  if (!/(?:^|\.)xn--/.test(domain)) return domain;
  throw new TypeError(
    'The lite build cannot decode an xn-- host; use the full "evergreen-url/file"',
  );
}
