// The anchors that Bikeshed makes up where the source gives none.

import { attribute, idsOf, squeeze, textOf } from "./lines.mjs";

/** A <dfn> with one of these attributes is a member of an interface. */
const MEMBERS = ["attribute", "constructor", "dict-member", "method"];

const IDL_PREFIXES = { interface: "", dictionary: "dictdef-", enum: "enumdef-" };

/** A term as a reader sees it: "a [=list/item|member=]" is "a member". */
export function termOf(text) {
  const shown = (_, a, b) => (a ?? b).replace(/^.*[|/]/, "");
  return squeeze(text)
    .replace(/\[=(.*?)=\]|\{\{(.*?)\}\}/g, shown)
    .replace(/[`|]/g, "");
}

export function slug(text) {
  return text
    .toLowerCase()
    .replace(/\(\)/g, "")
    .replace(/[\s/(,]+/g, "-")
    .replace(/[^a-z0-9_-]/g, "")
    .replace(/-$/, "");
}

/** The anchors of a <dfn>, its own first. `taken` has those of the text before it. */
export function anchorsOfDefinition(dfn, taken) {
  if (attribute(dfn, "id")) return idsOf(dfn);
  const term = attribute(dfn, "lt")?.split("|")[0] ?? termOf(textOf(dfn));
  const owner = attribute(dfn, "for")?.split(",")[0] ?? "";
  const join = (...parts) => parts.map(slug).filter(Boolean).join("-");
  if (!MEMBERS.some((type) => attribute(dfn, type) !== undefined))
    return [join(owner, term), ...idsOf(dfn)];
  // Only the second overload of a method has its arguments in its anchor.
  const plain = join("dom", owner, term.replace(/\(.*/, ""));
  return [taken.has(plain) ? join("dom", owner, term) : plain, ...idsOf(dfn)];
}

/** The anchors of the types that a block of Web IDL declares, and of its dictionaries' members. */
export function anchorsOfIDL(idl) {
  const anchors = [];
  for (const [, name] of idl.matchAll(/\btypedef [^;]* (\w+);/g))
    anchors.push(`typedefdef-${slug(name)}`);
  for (const [, kind, name, body] of idl.matchAll(
    /\b(interface|dictionary|enum) (\w+)[^{]*\{(.*?)\};/g,
  )) {
    anchors.push(IDL_PREFIXES[kind] + slug(name));
    if (kind !== "dictionary") continue;
    for (const [, member] of body.matchAll(/(\w+)(?: = [^;]*)?;/g))
      anchors.push(`dom-${slug(name)}-${slug(member)}`);
  }
  return anchors;
}
