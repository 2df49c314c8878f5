// The corpus's cases of length and position. It has room for few, so each is made to cross many edges.

import { LINKS } from "../clues/length.js";
import { partsOf } from "../clues/parts.js";
import { inEachPart, PADDED, type Padded } from "../diff/lengths.js";
import { FORM_PARSER } from "../steps/forms.js";
import type { Request } from "../subject/protocol.js";
import { textsOf } from "../texts.js";

/** Each kind of case gets one of these in turn, so that each place has several between its kinds. */
const EDGES = [16, 32, 64, 8, 128, 256];

/** What some set encodes or some host forbids, and the letters that end the range to lowercase. */
const PUNCTUATION = "\x1f !\"$%&'()*+,;<=>@[\\]^`{|}~\x7fAZ";

function linkOf(padded: Padded): string {
  const request = padded.at(20, 0);
  if ("query" in request) return FORM_PARSER.link;
  const target = textsOf(request).find(({ text }) => text.includes(padded.unit.repeat(20)))!;
  const at = padded.head + 10;
  return LINKS[
    partsOf(target, request).find(({ start, end }) => start <= at && at < end)?.place ?? "input"
  ];
}

function casesOf(padded: Padded, turn: number): [string, Request][] {
  const { unit, payload } = padded;
  const behind = (count: number): [string, Request] => [
    `behind ${count} of ${JSON.stringify(unit)}`,
    padded.at(count, 0),
  ];
  const edge = EDGES[turn % EDGES.length];
  return [
    // Past every usual limit, and in the tail after the last whole block.
    behind(padded.isFirst && unit.length === 1 ? 1030 : 261),
    [`before 70 of ${JSON.stringify(unit)}`, padded.at(1, 70)],
    ["at each position in a block of 32", padded.throughout(32)],
    // As the last of a part that fills a buffer, or a block, exactly.
    behind(unit.length === 1 ? Math.max(edge - payload.length, 2) : edge),
    // As the last of a block, with more blocks to come.
    [`between ${edge - 1} and 35 of ${JSON.stringify(unit)}`, padded.at(edge - 1, 35)],
  ];
}

export function longCases(): { kind: string; request: Request }[] {
  const named = (
    padded: Padded,
    [where, request]: [string, Request],
  ): { kind: string; request: Request } => ({
    kind: `${linkOf(padded)} - ${JSON.stringify(padded.payload)} ${where}`,
    request,
  });
  const cases = [
    ...PADDED.flatMap((padded, turn) => casesOf(padded, turn).map((each) => named(padded, each))),
    ...inEachPart([...PUNCTUATION]).map((padded) =>
      named(padded, ["in a whole block", padded.at(20, 45)]),
    ),
  ];
  return [...new Map(cases.map((each) => [JSON.stringify(each.request), each])).values()];
}
