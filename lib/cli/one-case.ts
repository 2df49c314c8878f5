// `diff --case`: one request, or a few in a row, in a subject that is asked nothing else.

import type { Request, Subject } from "../conformance/index.js";
import { examine } from "../conformance/subject/examiner.js";
import { checkRequest } from "../conformance/subject/check-request.js";
import { noteFindings, UsageError } from "./arguments.js";
import { describeCase, describeRequest } from "./report.js";
import { print, styled } from "./terminal.js";
import { toJSONLine } from "./text.js";

function readRequests(json: string): Request[] {
  try {
    const requests = [JSON.parse(json)].flat();
    if (requests.length === 0) throw new Error("the array is empty");
    requests.forEach(checkRequest);
    return requests;
  } catch (error) {
    throw new UsageError(
      `--case takes a request such as {"input":"a:b"}, or an array of them, but ${(error as Error).message}`,
    );
  }
}

export async function runOneCase(
  subject: Subject,
  json: string,
  options: { timeout?: number; json?: boolean },
): Promise<void> {
  const requests = readRequests(json);
  const verdicts = await examine(subject, options, (examiner) => examiner.compare(requests));
  if (verdicts.some((verdict) => verdict !== "passed")) noteFindings();
  for (const [i, verdict] of verdicts.entries()) {
    const request = requests[i];
    if (options.json)
      await print(
        toJSONLine(
          typeof verdict === "string" ? { request, verdict } : { ...verdict, verdict: "failed" },
        ),
      );
    else if (typeof verdict !== "string")
      await print(`${styled("red", "fails")}\n${describeCase(verdict)}`);
    else
      await print(
        `${verdict === "passed" ? styled("green", "passes") : "is not supported"}\n  input     ${describeRequest(request)}\n`,
      );
  }
}
