// Runs a program of `program.ts`, depth first, as a regular expression engine would.
//
// What makes such an engine slow is coming to the same fork at the same position many times. All
// that lies beyond has failed by then, and would fail again, so here a second visit fails at once.
// That leaves at most forks × positions visits, and changes no result.

import { Length } from "../../infra/tuning.js";
import { Op, type Program, type Step } from "./program.js";

/** What each group matched, in order. A group that took no part is undefined. */
export type Captures = (string | undefined)[];

/** Gives null if the input does not match. Unless captures are needed, it may leave them out. */
export type Matcher = (input: string, needsCaptures?: boolean) => Captures | null;

/** Each number in the record of visits has a bit for each of 16 positions. */
const enum Word {
  Shift = 4,
  Mask = 15,
}

/** The forks and marks on the way to the step at hand, each followed by its position. */
type Trail = (Step | number)[];

function capturesOf(trail: Trail, input: string): Captures {
  const captures: Captures = [];
  let start = -1;
  for (let i = 0; i < trail.length; i += 2) {
    const step = trail[i] as Step;
    if (step.op !== Op.Mark) continue;
    // Groups do not nest, so marks come in pairs.
    const position = trail[i + 1] as number;
    if (start >= 0) captures[step.id] = input.slice(start, position);
    start = start < 0 ? position : -1;
  }
  return captures;
}

function run(program: Program, input: string, needsCaptures?: boolean): Captures | null {
  const length = input.length;
  const folded = program.ignoreCase ? input.toLowerCase() : input;
  // MuJS takes linear time to index a string, and constant time to index an array.
  const chars = length > Length.Long ? folded.split("") : folded;
  const trail: Trail = [];
  const visits: number[] = [];
  let step = program.start;
  let position = 0;

  for (;;) {
    const text = step.text;
    let holds = true;
    switch (step.op) {
      case Op.Text:
        holds = position + text.length <= length;
        for (let i = 0; holds && i < text.length; i++) holds = chars[position++] === text[i];
        break;
      case Op.AnyBut:
        holds = position < length && chars[position++] !== text;
        break;
      case Op.Segment: {
        const found = chars.indexOf(text, position);
        const end = found < 0 ? length : found;
        holds = end > position;
        position = end;
        break;
      }
      case Op.Rest:
        position = length;
        break;
      case Op.Fork: {
        const word = (position >> Word.Shift) * program.forkCount + step.id;
        const bit = 1 << (position & Word.Mask);
        holds = !(visits[word] & bit);
        visits[word] |= bit;
        if (holds) trail.push(step, position);
        break;
      }
      case Op.Mark:
        if (needsCaptures) trail.push(step, position);
        break;
      case Op.End:
        if (position === length) return capturesOf(trail, input);
        holds = false;
    }

    let next = holds ? step.next : null;
    while (!next) {
      if (trail.length === 0) return null;
      position = trail.pop() as number;
      next = (trail.pop() as Step).alternative;
    }
    step = next;
  }
}

export function backtracker(program: Program): Matcher {
  // Most components are one fixed text, such as "https", or else empty.
  const { op, text, next } = program.start;
  const isFixed = op === Op.End || (op === Op.Text && next!.op === Op.End && !program.ignoreCase);
  if (isFixed) return (input) => (input === text ? [] : null);
  return (input, needsCaptures) => run(program, input, needsCaptures);
}
