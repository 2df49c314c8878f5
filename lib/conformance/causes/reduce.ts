// Takes a disagreement back to the first operation that goes wrong, and then to its plainest form.

import { URL } from "../../index.js";
import type { Setter } from "../components.js";
import { rightAnswer, rightHref } from "../oracle.js";
import { outcomeOf, type Disagreement } from "../subject/judge.js";
import { isURLRequest, type Request } from "../subject/protocol.js";
import { isLost } from "../subject/subject-process.js";
import type { Prober } from "./prober.js";
import { shrink } from "./shrink.js";

/** Each step costs a restart, or the whole timeout. */
const SHRINK_STEPS = { wrong: Infinity, throws: Infinity, crashes: 30, hangs: 8 };

/** The operations before the last, each as a request of its own. */
function* earlierOperations(request: Request): Generator<Request> {
  if (!isURLRequest(request)) return;
  const { input, base, set = [] } = request;
  const start = base === undefined ? { input } : { input, base };
  if (base !== undefined) yield { input: base };
  for (const i of set.keys()) yield i === 0 ? start : { ...start, set: set.slice(0, i) };
}

/** The text of a URL, with a setter's value in the place of the component. */
function spliced(href: string, setter: Setter, value: string): string {
  if (setter === "href") return value;
  const { protocol, username, password, hostname, port, pathname, search, hash } = new URL(href);
  const parts = { protocol, username, password, hostname, port, pathname, search, hash };
  if (setter === "host")
    Object.assign(parts, { hostname: value, port: /:\d*$/.test(value) ? "" : port });
  else if (setter === "protocol") parts.protocol = value.replace(/:.*|$/s, ":");
  else if (setter === "pathname")
    parts.pathname = value.replace(/^[/\\]?/, (slash) => slash || "/");
  else if (setter === "search") parts.search = value.replace(/^\??/, "?");
  else if (setter === "hash") parts.hash = value.replace(/^#?/, "#");
  else parts[setter] = value;

  const credentials =
    parts.username || parts.password ? `${parts.username}:${parts.password}@` : "";
  const host = parts.hostname + (parts.port && `:${parts.port}`);
  const authority = host || href.startsWith(`${protocol}//`) ? `//${credentials}${host}` : "";
  return parts.protocol + authority + parts.pathname + parts.search + parts.hash;
}

/** Plainer operations that do the same as the last, so that a shared fault has one example. */
function* equivalents({ request, kind }: Disagreement): Generator<Request> {
  if (!isURLRequest(request)) return;
  if (kind.endsWith("wrong searchParams")) yield { query: rightAnswer(request).search! };
  if (kind.endsWith("wrong origin")) yield { input: rightAnswer(request).pathname! };
  const before = request.set?.length && rightHref({ ...request, set: request.set.slice(0, -1) });
  if (!before) return;
  const assignment = request.set!.at(-1)!;
  const input = spliced(before, ...assignment);
  const after = rightHref(request);
  if ((rightHref({ input }) ?? (after && before)) === after) yield { input };
  if (request.set!.length > 1) yield { input: before, set: [assignment] };
}

async function firstToFail(
  prober: Prober,
  found: Disagreement,
  requests: Iterable<Request>,
): Promise<Disagreement> {
  for (const request of requests) {
    const other = await prober.probe(request);
    if (other && outcomeOf(other) === outcomeOf(found)) return other;
  }
  return found;
}

/** A setter is not to blame if the URL was already wrong, nor is the input if the base was. */
export function firstFault(prober: Prober, found: Disagreement): Promise<Disagreement> {
  return firstToFail(prober, found, earlierOperations(found.request));
}

/** The first fault, by way of the plainest operation that shows it. */
export async function plainestFault(prober: Prober, found: Disagreement): Promise<Disagreement> {
  const first = await firstFault(prober, found);
  return firstToFail(prober, first, equivalents(first));
}

/** The fault without its topic: a setter's case may turn out to need no setter. */
function faultOf({ kind }: Disagreement): string {
  return kind.slice(kind.indexOf(":"));
}

export async function minimize(prober: Prober, found: Disagreement): Promise<Disagreement> {
  // WPT states only some fields, so it may have found another one wrong first than we do.
  if (!isLost(found.actual)) found = await firstToFail(prober, found, [found.request]);
  const test = async (request: Request): Promise<Disagreement | undefined> => {
    const other = await prober.probe(request);
    return other && faultOf(other) === faultOf(found) ? other : undefined;
  };
  return shrink(found, test, SHRINK_STEPS[outcomeOf(found)]);
}

/** Shrinking may have bared an earlier fault, or made a setter's value fit to be parsed. */
export async function minimizeFurther(
  prober: Prober,
  minimal: Disagreement,
): Promise<Disagreement> {
  const plainest = isLost(minimal.actual) ? minimal : await plainestFault(prober, minimal);
  return plainest === minimal ? minimal : minimize(prober, plainest);
}
