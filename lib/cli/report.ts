// Shows causes, and what was compared to find them.

import { SETTERS } from "../conformance/components.js";
import type { Cause, Compared, Disagreement, Request } from "../conformance/index.js";
import { LONE_SURROGATE } from "../conformance/steps/trace.js";
import { styled } from "./terminal.js";
import { counted, shortened, visible } from "./text.js";

/** Without --all. The rest are listed by title. */
const MOST_EXAMPLES = 12;

function quoted(value: unknown): string {
  return visible(shortened(JSON.stringify(value), 600));
}

export function describeRequest(request: Request): string {
  if ("query" in request) return `query ${quoted(request.query)}`;
  if ("pattern" in request)
    return `pattern ${quoted(request.pattern)}${request.inputs?.length ? ` on ${quoted(request.inputs)}` : ""}`;
  const base = request.base === undefined ? "" : ` against ${quoted(request.base)}`;
  const set = (request.set ?? []).map(
    ([setter, value]) => `, then ${visible(setter)} = ${quoted(value)}`,
  );
  return quoted(request.input) + base + set.join("");
}

/** The first field is the one to blame. The others follow from it. */
function describeAnswer(answer: Disagreement["actual"]): string {
  const [first] = Object.entries(answer);
  return !first ? "a URL" : answer.failure ? "failure" : `${first[0]} ${quoted(first[1])}`;
}

function describeCase({ request, expected, actual }: Disagreement, style = styled): string {
  return `  input     ${describeRequest(request)}
  expected  ${style("green", describeAnswer(expected))}
  actual    ${style("red", describeAnswer(actual))}
`;
}

export function describeTitle({ title, disputed }: Cause): string {
  return visible(title) + (disputed ? " [disputed]" : "");
}

export function describeCause(cause: Cause, style = styled): string {
  const dispute = cause.disputed ? `  The rule is disputed: ${cause.disputed}\n` : "";
  const hint = cause.id.endsWith(LONE_SURROGATE)
    ? `  If its strings cannot hold one, it can first write {"supports":{"loneSurrogates":false}}\n`
    : "";
  return `  ${style("dim", cause.link)}\n${dispute}${hint}${describeCase(cause.example, style)}`;
}

/** `casesOf` gives what to show of a cause besides its example. */
export function describeCauses(
  causes: Cause[],
  casesOf: (cause: Cause) => Disagreement[],
  all?: boolean,
): string {
  let text = "";
  for (const [i, cause] of causes.entries()) {
    text += `${styled("bold", `${i + 1}. ${describeTitle(cause)}`)}: ${counted(cause.count, "case")}\n`;
    if (!all && i >= MOST_EXAMPLES) continue;
    text += `${describeCause(cause)}\n`;
    const example = JSON.stringify(cause.example.request);
    for (const each of casesOf(cause))
      if (JSON.stringify(each.request) !== example) text += `${describeCase(each)}\n`;
  }
  return !all && causes.length > MOST_EXAMPLES
    ? `${text}${styled("dim", "For their links and examples, use --all.")}\n\n`
    : text;
}

export function describeCompared({
  fields,
  setters,
  loneSurrogates,
  unicode,
  unknownKeys,
}: Compared): string[] {
  const which = setters.length === SETTERS.length ? "all" : setters.join(", ") || "none";
  const leftOut = [
    !loneSurrogates && "lone surrogates",
    unicode !== undefined && `code points after Unicode ${unicode}`,
  ].filter(Boolean);
  return [
    `Fields compared: ${fields.join(", ") || "none"}.`,
    `Setters compared: ${which}.`,
    leftOut.length > 0 ? `Left out: ${leftOut.join(", and ")}.` : "",
    unknownKeys.length > 0
      ? styled(
          "yellow",
          `Not compared, since the protocol has no such key: ${unknownKeys.map(quoted).join(", ")}.`,
        )
      : "",
  ].filter(Boolean);
}
