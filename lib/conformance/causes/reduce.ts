// Takes a disagreement back to the first operation that goes wrong, and then to its plainest form.

import { URL } from "../../index.js";
import type { Setter } from "../components.js";
import { rightAnswer, rightHref } from "../oracle.js";
import { isLike, outcomeOf, type Disagreement } from "../subject/judge.js";
import {
  callsOf,
  isSequence,
  isURLRequest,
  type QueryRequest,
  type Request,
  type URLRequest,
} from "../subject/protocol.js";
import { isLost } from "../subject/subject-process.js";
import { unpadded } from "../texts.js";
import type { Prober } from "./prober.js";
import { shrink } from "./shrink.js";

/** Each step costs a restart, or the whole timeout. */
const SHRINK_STEPS = { wrong: Infinity, throws: Infinity, crashes: 30, hangs: 8 };

/** The operations before the last, each as a request of its own. */
function* earlierOperations(request: Request): Generator<Request> {
  if ("pattern" in request) return;
  const { set = [], calls = [], via, ...start } = request as URLRequest;
  if (start.base !== undefined) yield { input: start.base };
  if (set.length > 0 || isSequence(request)) yield start;
  if (via && calls.length > 0) yield { ...start, via };
  for (let i = 1; i < set.length; i++) yield { ...start, set: set.slice(0, i) };
  for (let i = 1; i < calls.length; i++) yield { ...request, calls: calls.slice(0, i) };
}

/** What a sequence ends with, by way of requests that are no sequence. */
function* withoutSequence(request: URLRequest | QueryRequest): Generator<Request> {
  const calls = callsOf(request);
  const last = calls.at(-1);
  const { href, serialized } = rightAnswer(request);
  if (last?.[0] === "set") {
    const before = rightAnswer({ ...request, calls: calls.slice(0, -1) }).href;
    if (before) yield { input: before, set: [[last[1], last[2]]] };
  } else if (last?.[0] === "new") yield { input: last[1] };
  else if (href) yield { input: href };
  else if (serialized) yield { query: serialized };
  // An argument is converted and encoded as the text of a form is.
  if (last?.[0] === "params") for (const text of last.slice(2)) yield { query: text };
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
  if (isSequence(request)) return yield* withoutSequence(request as URLRequest);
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
  const short = unpadded(found.request);
  if (short !== found.request) found = await firstToFail(prober, found, [short]);
  const first = await firstFault(prober, found);
  const plainer = await firstToFail(prober, first, equivalents(first));
  return isSequence(first.request) && plainer !== first ? plainestFault(prober, plainer) : plainer;
}

export async function minimize(prober: Prober, found: Disagreement): Promise<Disagreement> {
  // WPT states only some fields, so it may have found another one wrong first than we do.
  if (!isLost(found.actual)) found = await firstToFail(prober, found, [found.request]);
  const test = async (request: Request): Promise<Disagreement | undefined> => {
    const verdict = await prober.verdictOn(request);
    return isLike(verdict, found) ? verdict : undefined;
  };
  return shrink(found, test, SHRINK_STEPS[outcomeOf(found)]);
}

/** Shrinking may have bared an earlier fault, or made a setter's value fit to be parsed. */
export async function minimizeFurther(
  prober: Prober,
  minimal: Disagreement,
): Promise<Disagreement> {
  if (isLost(minimal.actual)) return minimal;
  // A call may be needed only for which field goes wrong, as a copy hides the fault from the original.
  const calls = callsOf(minimal.request);
  const shorter =
    calls.length > 1
      ? calls.map((_, i) => ({ ...minimal.request, calls: calls.toSpliced(i, 1) }))
      : [];
  const fewer = await firstToFail(prober, minimal, shorter);
  if (fewer !== minimal) return minimizeFurther(prober, await minimize(prober, fewer));
  const plainest = await plainestFault(prober, minimal);
  return plainest === minimal ? minimal : minimize(prober, plainest);
}
