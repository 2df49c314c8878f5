// The texts in a request, and the runs of padding in them.

import type { Setter } from "./components.js";
import type { Call, Request } from "./subject/protocol.js";

export interface Text {
  text: string;
  /** What it is given to. An "argument" goes to a method of `URLSearchParams`. */
  role: "input" | "base" | "query" | "argument" | Setter;
  /** The request, with another text in the place of this one. */
  with(text: string): Request;
}

function textsOfCall(call: Call): { at: number; role: Text["role"] }[] {
  if (call[0] === "set") return [{ at: 2, role: call[1] }];
  if (call[0] === "new") return [{ at: 1, role: "input" }];
  return call[0] === "params" ? call.slice(2).map((_, i) => ({ at: i + 2, role: "argument" })) : [];
}

/** In the order in which they are parsed. A pattern's are left out. */
export function textsOf(request: Request): Text[] {
  if ("pattern" in request) return [];
  const texts: Text[] = [];
  if ("query" in request) {
    texts.push({ text: request.query, role: "query", with: (query) => ({ ...request, query }) });
  } else {
    const { input, base, set = [] } = request;
    if (base !== undefined)
      texts.push({ text: base, role: "base", with: (base) => ({ ...request, base }) });
    texts.push({ text: input, role: "input", with: (input) => ({ ...request, input }) });
    for (const [i, [role, text]] of set.entries())
      texts.push({
        text,
        role,
        with: (value) => ({ ...request, set: set.with(i, [role, value]) }),
      });
  }
  const { calls = [] } = request;
  for (const [i, call] of calls.entries()) {
    const words = call as string[];
    for (const { at, role } of textsOfCall(call))
      texts.push({
        text: words[at],
        role,
        with: (text) => ({ ...request, calls: calls.with(i, words.with(at, text) as Call) }),
      });
  }
  return texts;
}

/** For choosing the smallest of several. */
export function sizeOf(request: Request): number {
  return JSON.stringify(request).length;
}

/** For sorting cases from the smallest. */
export function bySize(a: { request: Request }, b: { request: Request }): number {
  return sizeOf(a.request) - sizeOf(b.request);
}

/** `count` copies of `unit`, from the index `start`. In "a:/b/b/b/b", the unit is "/b". */
export interface Run {
  start: number;
  unit: string;
  count: number;
}

const RUN = /(.{1,16}?)\1{3,}/gsu;

/** Fewer than four copies, as in "0.0.0.0" or "///", are more likely to be syntax than padding. */
export function runsIn(text: string): Run[] {
  return Array.from(text.matchAll(RUN), ({ 0: all, 1: unit, index }) => ({
    start: index,
    unit,
    count: all.length / unit.length,
  }));
}

export function replaceRun(text: string, { start, unit, count }: Run, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(start + unit.length * count);
}

/** With one copy left of each run. It gives the same object if there is no run. */
export function unpadded(request: Request): Request {
  for (let i = 0, texts; i < (texts = textsOf(request)).length; i++) {
    const short = texts[i].text.replace(RUN, "$1");
    if (short !== texts[i].text) request = texts[i].with(short);
  }
  return request;
}
