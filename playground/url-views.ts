// The sections about the URL that came out.

import { deserializeHost } from "../lib/host/host.js";
import type { Host } from "../lib/host/types.js";
import { domainToUnicode } from "../lib/idna/index.js";
import { isSpecialScheme, type ParsedURL } from "../lib/parser/record.js";
import { serialize } from "../lib/parser/serializer.js";
import { parseUrlencoded } from "../lib/percent-encoding/urlencoded.js";
import type { Analysis } from "./analysis.js";
import { code, element, MAX_ROWS, note, overflow, row, table, type Content } from "./dom.js";

/** Cuts the href at its components, from the end, so that what lies between them is the serializer's. */
function partsOf(url: ParsedURL): [text: string, name?: string][] {
  const { scheme, username, password, host, port, path, query, fragment } = url;
  const components = {
    fragment,
    query,
    path,
    port,
    host,
    password,
    username,
    scheme,
  };
  const parts: [string, string?][] = [];
  let rest = serialize(url).href;
  // An empty query or fragment leaves only its mark, which must not be taken for part of the path.
  let marks = "";
  for (const [name, value] of Object.entries(components)) {
    const text = String(value ?? "");
    if (text !== "") {
      const start = rest.lastIndexOf(text);
      parts.unshift([text, name], [rest.slice(start + text.length) + marks]);
      [rest, marks] = [rest.slice(0, start), ""];
    }
    if (value !== null && (name === "fragment" || name === "query"))
      [rest, marks] = [rest.slice(0, -1), rest.slice(-1) + marks];
  }
  return parts.filter(([text]) => text !== "");
}

export function resultView({ url, problem }: Analysis): Content[] {
  if (!url) return [element("p", { class: "problem" }, problem!)];
  const parts = partsOf(url).map(([text, name]) =>
    element("span", { class: "part", ...(name && { "data-name": name }) }, code(text)),
  );
  return [element("div", { class: "href" }, ...parts)];
}

function kindOf(host: Host, scheme: string): string {
  if (typeof host === "number") return "IPv4 address";
  if (Array.isArray(host)) return "IPv6 address";
  return host === "" ? "empty host" : isSpecialScheme(scheme) ? "domain" : "opaque host";
}

export function hostView({ url }: Analysis): Content[] {
  if (!url || url.host === null) return [note("There is no host.")];
  const kind = kindOf(deserializeHost(url.host, isSpecialScheme(url.scheme)), url.scheme);
  const text = url.host;
  const rows = [row("Kind", kind), row("ASCII", code(text))];
  if (kind === "domain") rows.push(row("Unicode", code(domainToUnicode(text))));
  return [table([], rows)];
}

export function paramsView({ url }: Analysis): Content[] {
  const list = parseUrlencoded(url?.query ?? "");
  const count = list.length / 2;
  if (count === 0) return [note("There are none.")];
  const rows = Array.from({ length: Math.min(count, MAX_ROWS) }, (_, i) =>
    row(code(list[2 * i]), code(list[2 * i + 1])),
  );
  return [table(["Name", "Value"], rows), overflow(count)];
}
