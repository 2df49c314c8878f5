// Shows causes, and what was compared to find them.

import { SETTERS } from "../conformance/components.js";
import type { Cause, Compared, Disagreement, Request } from "../conformance/index.js";
import { PARAMS_METHODS, URL_METHODS, type Call } from "../conformance/subject/protocol.js";
import { escapeCodeUnits } from "../conformance/escape.js";
import { LONE_SURROGATE } from "../conformance/steps/trace.js";
import { styled } from "./terminal.js";
import { counted, shortened, visible } from "./text.js";

/** Without --all. The rest are listed by title. */
const MOST_EXAMPLES = 12;

/** A longer command would bury the report. */
const LONGEST_COMMAND = 2500;

/** What would merge with the character before it, or show as nothing. "=" and U+0338 look like U+2260. */
const JOINING = /[\p{M}\p{Default_Ignorable_Code_Point}\u1160-\u11ff]/gu;

/** For text in which each code point matters. */
function exact(text: string): string {
  return visible(text).replace(JOINING, escapeCodeUnits);
}

function quoted(value: unknown): string {
  return exact(shortened(JSON.stringify(value), 600));
}

function describeCall(call: Call): string {
  switch (call[0]) {
    case "set":
      return `${visible(call[1])} = ${quoted(call[2])}`;
    case "get":
      return `read ${visible(call[1] ?? "every getter")}`;
    case "new":
      return `new URL(${quoted(call[1])})`;
    default:
      return `${visible(`${call[0]}.${call[1]}`)}(${call.slice(2).map(quoted).join(", ")})`;
  }
}

export function describeRequest(request: Request): string {
  if ("pattern" in request)
    return `pattern ${quoted(request.pattern)}${request.inputs?.length ? ` on ${quoted(request.inputs)}` : ""}`;
  const then = (calls: Call[] = []): string =>
    calls.map((call) => `, then ${describeCall(call)}`).join("");
  if ("query" in request) return `query ${quoted(request.query)}${then(request.calls)}`;
  const { input, base, via, set = [], calls } = request;
  return [
    via && `URL.${visible(via)} of `,
    quoted(input),
    base !== undefined && ` against ${quoted(base)}`,
    then(set.map((assignment): Call => ["set", ...assignment])),
    then(calls),
  ]
    .filter(Boolean)
    .join("");
}

/** The first field is the one to blame. The others follow from it. */
function describeAnswer(answer: Disagreement["actual"]): string {
  const [first] = Object.entries(answer);
  return !first ? "a URL" : answer.failure ? "failure" : `${first[0]} ${quoted(first[1])}`;
}

export function describeCase(
  { request, expected, actual, after = [] }: Disagreement,
  style = styled,
): string {
  const earlier = after
    .slice(0, MOST_EXAMPLES)
    .map((each) => `  first     ${describeRequest(each)}\n`);
  if (after.length > earlier.length)
    earlier.push(`            and ${counted(after.length - earlier.length, "other")}\n`);
  return `${earlier.join("")}  input     ${describeRequest(request)}
  expected  ${style("green", describeAnswer(expected))}
  actual    ${style("red", describeAnswer(actual))}
`;
}

export function describeTitle({ title, disputed }: Cause): string {
  return exact(title) + (disputed ? " [disputed]" : "");
}

/** `command` is that of `rerunCommand`. The JSON is ASCII with no "'", so a shell passes it as it is. */
function describeRerun({ request, after }: Disagreement, command: string): string {
  const json = JSON.stringify(after ? [...after, request] : request).replace(
    /[^ -&(-~]/g,
    escapeCodeUnits,
  );
  const argument =
    json.length > LONGEST_COMMAND ? "… (it is long, so take it from --json)" : `'${json}'`;
  return `  alone     ${visible(command)} --case ${argument}\n`;
}

export function describeCause(cause: Cause, command: string, style = styled): string {
  const commit = cause.commit ? `  The change: ${cause.commit}\n` : "";
  const dispute = cause.disputed ? `  The rule is disputed: ${cause.disputed}\n` : "";
  const hint = cause.id.endsWith(LONE_SURROGATE)
    ? `  If its strings cannot hold one, it can first write {"supports":{"loneSurrogates":false}}\n`
    : "";
  return `  ${style("dim", cause.link)}\n${commit}${dispute}${hint}${describeCase(cause.example, style)}${style("dim", describeRerun(cause.example, command))}`;
}

/** `casesOf` gives what to show of a cause besides its example. */
export function describeCauses(
  causes: Cause[],
  casesOf: (cause: Cause) => Disagreement[],
  command: string,
  all?: boolean,
): string {
  let text = "";
  for (const [i, cause] of causes.entries()) {
    text += `${styled("bold", `${i + 1}. ${describeTitle(cause)}`)}: ${counted(cause.count, "case")}\n`;
    if (!all && i >= MOST_EXAMPLES) continue;
    text += `${describeCause(cause, command)}\n`;
    const example = JSON.stringify(cause.example.request);
    for (const each of casesOf(cause))
      if (JSON.stringify(each.request) !== example) text += `${describeCase(each)}\n`;
  }
  return !all && causes.length > MOST_EXAMPLES
    ? `${text}${styled("dim", "For their links and examples, use --all.")}\n\n`
    : text;
}

/** For a run that had the suite of sequences. */
export function describeMethods({ methods }: Compared): string[] {
  const { url = [], params = [], sequences = false } = methods ?? {};
  const lacking = [
    ...(sequences ? [] : ["sequences of calls"]),
    ...URL_METHODS.filter((name) => !url.includes(name)).map((name) => `URL's ${name}`),
    ...(params.length === 0
      ? ["the methods of URLSearchParams"]
      : PARAMS_METHODS.filter((name) => !params.includes(name)).map(
          (name) => `URLSearchParams's ${name}`,
        )),
  ];
  return lacking.length === 0
    ? ["Sequences and methods compared: all."]
    : [`Not compared, since the subject does not declare them: ${lacking.join(", ")}.`];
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
