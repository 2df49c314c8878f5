// Turns parts that have no regular expression of the user's own into a graph of steps for
// `backtracker.ts`. The graph tries the same things, in the same order, as the standard's regular
// expression: https://urlpattern.spec.whatwg.org/#generate-a-regular-expression-and-name-list
//
// A component of a URL is ASCII and has no line break. So a code unit is a code point, "." is any
// of them, and to ignore case is to compare in lower case.

import { isRepeated, Modifier, PartType, type Part } from "../syntax/parts.js";

export const enum Op {
  /** Consumes `text`. */
  Text,
  /** Consumes one character that is not `text`. */
  AnyBut,
  /** Consumes one or more characters, up to the next `text` or the end, and gives none back. */
  Segment,
  /** Consumes all that is left, and gives none back. */
  Rest,
  /** Goes on to `next`, and to `alternative` if that fails. */
  Fork,
  /** A group starts or ends here. */
  Mark,
  /** Succeeds if nothing is left. */
  End,
}

export interface Step {
  readonly op: Op;
  readonly text: string;
  /** Null for `Op.End`. */
  next: Step | null;
  alternative: Step | null;
  /** For a fork, its number. For a mark, that of its group. */
  readonly id: number;
}

export interface Program {
  readonly start: Step;
  readonly forkCount: number;
  readonly ignoreCase: boolean;
}

/** Makes the steps for a piece of the pattern, given the step that comes after it. */
type Piece = (next: Step) => Step;

function step(op: Op, text: string, next: Step | null, id?: number): Step {
  return { op, text, next, alternative: null, id: id || 0 };
}

function isOptional(modifier: Modifier): boolean {
  return modifier === Modifier.Optional || modifier === Modifier.ZeroOrMore;
}

export function compileProgram(parts: Part[], delimiter: string, ignoreCase: boolean): Program {
  let forkCount = 0;

  function text(value: string, next: Step): Step {
    return value ? step(Op.Text, ignoreCase ? value.toLowerCase() : value, next) : next;
  }

  function fork(next: Step, alternative: Step): Step {
    const result = step(Op.Fork, "", next, forkCount++);
    result.alternative = alternative;
    return result;
  }

  /** `piece(?:separator piece)*`, lazy or greedy. One round must not be able to consume nothing. */
  function repeat(piece: Piece, separator: string, next: Step, isLazy?: boolean): Step {
    const loop = fork(next, next);
    const first = piece(loop);
    if (isLazy) loop.alternative = text(separator, first);
    else loop.next = text(separator, first);
    return first;
  }

  function anyBut(excluded: string): Piece {
    return (next) => step(Op.AnyBut, excluded, next);
  }

  /** Whether `value` begins with the delimiter, or is empty and `otherwise` holds. */
  function isDelimited(value: string, otherwise: boolean): boolean {
    return value ? value[0] === delimiter : otherwise;
  }

  // The graph is built from its end, so that each part knows what must follow it.
  let start = step(Op.End, "", null);
  /** Whether what follows must begin with the delimiter, or be the end. */
  let isSegmentEnd = true;

  /**
   * A wildcard's own expression. Where it can only end in one place it needs no fork, and so an
   * ordinary route such as "/users/:id/*" has none at all.
   */
  function wildcard({ type, modifier, prefix, suffix }: Part): Piece {
    if (type === PartType.SegmentWildcard) {
      // It must also start in only one place in a segment, or each start would scan to the end.
      const isWholeSegment =
        prefix !== "" &&
        prefix.slice(-1) === delimiter &&
        isDelimited(suffix, isSegmentEnd) &&
        (!isRepeated(modifier) || isDelimited(suffix + prefix, false));
      return (next) =>
        isWholeSegment
          ? step(Op.Segment, delimiter, next)
          : repeat(anyBut(delimiter), "", next, true);
    }
    const isLast = start.op === Op.End && !suffix;
    return (next) => {
      const any = isLast ? step(Op.Rest, "", next) : fork(repeat(anyBut(""), "", next), next);
      // A regular expression refuses an optional match that is empty, so "(.*)?" means "(.+)?".
      return modifier === Modifier.Optional && !prefix && !suffix ? anyBut("")(any) : any;
    };
  }

  function fixedText({ value, modifier }: Part): Step {
    const piece: Piece = (next) => text(value, next);
    const first = isRepeated(modifier) ? repeat(piece, "", start) : piece(start);
    return isOptional(modifier) ? fork(first, start) : first;
  }

  function group(part: Part, id: number): Step {
    const { type, modifier, prefix, suffix } = part;
    const separator = suffix + prefix;
    const piece = wildcard(part);
    const end = step(Op.Mark, "", text(suffix, start), id);
    // To repeat ".*" with nothing between adds nothing to it.
    const repeats = isRepeated(modifier) && (separator || type === PartType.SegmentWildcard);
    const body = repeats ? repeat(piece, separator, end) : piece(end);
    // With nothing around it, a group that repeats no times is empty, and otherwise it is absent.
    if (modifier === Modifier.ZeroOrMore && !separator)
      return step(Op.Mark, "", fork(body, end), id);
    const first = text(prefix, step(Op.Mark, "", body, id));
    return isOptional(modifier) ? fork(first, start) : first;
  }

  let groupCount = parts.filter((part) => part.name).length;
  for (const part of parts.slice().reverse()) {
    const isGroup = part.type !== PartType.FixedText;
    // Encoding can leave nothing of a text, and a loop over nothing would not end.
    if (!isGroup && !part.value) continue;
    start = isGroup ? group(part, --groupCount) : fixedText(part);
    isSegmentEnd =
      isDelimited(isGroup ? part.prefix : part.value, false) &&
      (isSegmentEnd || !isOptional(part.modifier));
  }
  return { start, forkCount, ignoreCase };
}
