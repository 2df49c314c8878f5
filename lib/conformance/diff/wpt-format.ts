import type { Disagreement } from "../subject/judge.js";
import { isSequence } from "../subject/protocol.js";
import { rightAnswer } from "../oracle.js";

/** By file name, the contents of files in the formats of web-platform-tests. */
export interface WPTFiles {
  "urltestdata.json": object[];
  "setters_tests.json": Record<string, object[]>;
  /** The list in WPT's `urlencoded-parser.any.js`. */
  "urlencoded-parser.json": object[];
}

/**
 * Writes findings as tests, each with the right result. WPT's setter tests have one assignment, so
 * any before the last are made here. They cannot say that a setter throws, so such a finding is
 * left out, as is one of a pattern, a sequence or a history.
 */
export function toWPT(
  findings: readonly Pick<Disagreement, "kind" | "request" | "after">[],
): WPTFiles {
  const files: WPTFiles = {
    "urltestdata.json": [],
    "setters_tests.json": {},
    "urlencoded-parser.json": [],
  };
  for (const { kind: comment, request, after } of findings) {
    if ("pattern" in request || isSequence(request) || after) continue;
    const right = rightAnswer(request);
    if ("query" in request) {
      // The constructor skips a "?", and the parser beneath it does not.
      files["urlencoded-parser.json"].push({
        comment,
        input: request.query.replace(/^\?/, ""),
        output: right.pairs,
      });
    } else if (request.set?.length) {
      if (right.failure) continue;
      const [setter, value] = request.set.at(-1)!;
      const { href } = rightAnswer({ ...request, set: request.set.slice(0, -1) });
      // WPT's setter tests have neither.
      delete right.searchParams;
      delete right.origin;
      (files["setters_tests.json"][setter] ??= []).push({
        comment,
        href,
        new_value: value,
        expected: right,
      });
    } else {
      files["urltestdata.json"].push({
        comment,
        input: request.input,
        base: request.base ?? null,
        ...right,
      });
    }
  }
  return files;
}
