import { invalidURL, parseOrThrow } from "../classes/api-url-parser.js";
import { textOf, type URLLike } from "../infra/arguments.js";
import { Failure } from "../infra/failure.js";
import { readReference } from "./parse-reference.js";
import type { Reference } from "./reference.js";

/** The start of `base`'s href that stays when `reference`, which has no host, is resolved against it. */
function keptOf(base: Reference, reference: Reference): string {
  const { href } = base;
  if (reference.kind === "path-absolute")
    return base.kind === "scheme-relative" ? href.slice(0, href.indexOf("/", "//".length)) : "";
  const toPathEnd = href.slice(0, href.search(/[?#]|$/));
  if (reference.pathname !== "") return toPathEnd.slice(0, toPathEnd.lastIndexOf("/") + 1);
  return reference.href.charAt(0) === "?" ? toPathEnd : href.slice(0, href.search(/#|$/));
}

/**
 * Resolves a reference against a base, which may itself be relative.
 *
 *     resolve("to", "/from/"); // "/from/to"
 *     resolve("../../c", "a/b"); // "../c"
 *
 * With an absolute base it gives the href that `URL` does. With a relative one, the result leads,
 * from any http(s) page, where following the base and then the reference would.
 */
export function resolve(reference: URLLike, base: URLLike): string {
  const referenceText = textOf(reference, "reference");
  const baseText = textOf(base, "base");
  const from = readReference(baseText);
  if (from instanceof Failure) throw invalidURL("base", from, referenceText, baseText);
  if (from.kind === "absolute") return parseOrThrow(referenceText, baseText).href;

  const to = readReference(referenceText);
  if (to instanceof Failure) throw invalidURL("input", to, referenceText, baseText);
  if (to.kind === "absolute" || to.kind === "scheme-relative") return to.href;
  return (readReference(keptOf(from, to) + to.href) as Reference).href;
}
