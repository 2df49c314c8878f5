// The law of `formatReference`, with whatwg-url's setters as the judge: it throws where they would
// ignore or cut a part, and otherwise leads where a URL that is given each part does.

import { parseReference } from "evergreen-url/relative";
import oracle from "whatwg-url";
import { same } from "../support/seeded.mjs";

const { URL } = oracle;
const REFUSED = ["TypeError", "ERR_INVALID_ARG_VALUE"];
const FOLDER = "/1/2/3/4/5/6/7/8/";
const SPECIAL = /^(?:https?|wss?|ftp|file):$/;

/** What a setter stops at or drops. */
const CUT = {
  protocol: /:[^]|[\t\n\r]/,
  hostname: /[/?#\\\t\n\r]/,
  port: /\D/,
  host: /[\t\n\r]/,
  pathname: /[\t\n\r]/,
  search: /[\t\n\r]/,
  hash: /[\t\n\r]/,
};

/** The parts as strings, with `host` shared out as the docs say. */
function settle(parts) {
  const [, hostname, port = ""] = /^([^]*?)(?::(\d*))?$/.exec(parts.host ?? "");
  const settled = { protocol: "", username: "", password: "", pathname: "", search: "", hash: "" };
  for (const name in settled) settled[name] = parts[name] ?? "";
  settled.host = parts.host ?? "";
  const isBareIPv6 = URL.canParse(`app://[${parts.hostname}]`);
  settled.hostname = isBareIPv6 ? `[${parts.hostname}]` : parts.hostname || hostname;
  settled.port = String(parts.hostname === "" ? parts.port || port : (parts.port ?? port));
  return settled;
}

/** Whether a setter takes `value`: if so, two URLs that differ in that part alone end up the same. */
function takes(name, value, ...hrefs) {
  const [one, other] = hrefs.map((href) => Object.assign(new URL(href), { [name]: value }).href);
  return one === other;
}

function isWritable(parts, protocol) {
  const { username, password, hostname, port } = parts;
  if (Object.entries(CUT).some(([name, pattern]) => pattern.test(parts[name]))) return false;
  if (parts.protocol && !SPECIAL.test(protocol) && !takes("protocol", parts.protocol, "x:", "y:"))
    return false;
  if ((!hostname || protocol === "file:") && (username || password || port)) return false;
  // The setter of `host` ignores one with no name, such as ":8".
  if (!hostname && parts.host) return false;
  if (!hostname) return !parts.protocol || protocol === "file:" || !SPECIAL.test(protocol);
  return (
    takes("hostname", hostname, `${protocol}//x/`, `${protocol}//y/`) &&
    takes("port", port, "app://h:1", "app://h:2")
  );
}

/** Where the parts lead from `page`. */
function expectedOf(parts, protocol, page) {
  const { hostname, pathname } = parts;
  let url = new URL(page);
  let path = !pathname || /^[/\\]/.test(pathname) ? pathname : FOLDER + pathname;
  if (hostname || parts.protocol) {
    path = pathname;
    if (hostname || protocol === "file:") url = new URL(`${protocol}//${hostname && "x"}`);
    else if (pathname[0] === "/") url = new URL(`${protocol}/`);
    // No setter writes an opaque path. The "#" keeps a last space from being trimmed.
    else url = new URL(`${protocol}${pathname.replace(/[?#]/g, encodeURIComponent)}#`);
  }
  if (path) url.pathname = path;
  for (const name of ["hostname", "port", "username", "password"])
    if (parts[name]) url[name] = parts[name];
  return Object.assign(url, { search: parts.search, hash: parts.hash }).href;
}

/** Whatever else is wrong, a link has the host that its parts name, or else its page's, or none. */
function assertHost(given, { protocol, hostname }, link) {
  const url = new URL(link, "https://page.test/");
  const named = hostname && URL.parse(`${url.protocol}//${hostname}`)?.hostname;
  same(url.hostname, hostname || protocol ? named : "page.test", [given, link]);
}

export function judgeFormatReference([, given], outcome) {
  const parts = settle(given);
  if (typeof outcome === "string") assertHost(given, parts, outcome);
  for (const pageProtocol of ["http:", "https:"]) {
    const protocol = parts.protocol.toLowerCase().replace(/([^:])$/, "$1:") || pageProtocol;
    if (!isWritable(parts, protocol)) return same(outcome, REFUSED, given);
    const page = `${pageProtocol}//page.test${FOLDER}page`;
    same(typeof outcome, "string", given);
    same(URL.parse(outcome, page)?.href, expectedOf(parts, protocol, page), [given, outcome]);
  }

  const parsed = parseReference(outcome);
  same(parsed.href, outcome, given);
  // Parts that are as `parseReference` gave them come back unchanged.
  const withoutHref = (reference) => JSON.stringify({ ...reference, href: "" });
  if (given.kind && withoutHref(parseReference(given.href)) === withoutHref(given))
    same(withoutHref(parsed), withoutHref(given), given);
}
