// One run of a subject's process: requests go to it and answers come back, a line of JSON each.

import type { ChildProcess } from "node:child_process";
import type { Readable } from "node:stream";
import { escapeCodeUnits } from "../escape.js";
import { forEachLine } from "./lines.js";
import { supervise, type Tree } from "./process-tree.js";
import type { Answer, Request } from "./protocol.js";

/** ASCII only, so that neither a locale nor a lone surrogate can spoil a request on the way. */
function toLine(request: Request): string {
  return `${JSON.stringify(request).replace(/[^ -~]/g, escapeCodeUnits)}\n`;
}

const ANSWER_KEYS = ["href", "pairs", "components", "failure", "unsupported", "error"];

const DECLARATION = /^\{\s*"supports"\s*:/;

function fromLine(line: string): Answer {
  try {
    const answer = JSON.parse(line);
    // Serializers in typed languages write null for a field that is not set.
    if (answer.error === null) delete answer.error;
    if (typeof answer.result === "boolean") return answer;
    if (ANSWER_KEYS.some((key) => answer[key] !== undefined && answer[key] !== false))
      return answer;
  } catch {
    // It is reported with the other lines that are no answer.
  }
  return { crash: `it wrote a line that is not an answer: ${line.slice(0, 200)}` };
}

export function isLost(answer: Answer): boolean {
  return answer.crash !== undefined || answer.hang !== undefined;
}

export class SubjectProcess {
  private readonly received: Answer[] = [];
  private onReceived = (): void => {};
  private errorOutput = "";
  private readonly tree: Tree;
  /** Its first line, if that says what it supports. */
  declaration?: string;

  /** `child` must lead a process group of its own, where the platform has them. */
  constructor(
    private readonly child: ChildProcess,
    answers: Readable,
  ) {
    const receive = (answer: Answer): void => {
      this.received.push(answer);
      this.onReceived();
    };
    let lines = 0;
    forEachLine(answers, (line) => {
      if (lines++ === 0 && DECLARATION.test(line)) this.declaration = line;
      else receive(fromLine(line));
    });
    child.stderr!.setEncoding("utf8").on("data", (text) => {
      this.errorOutput = (this.errorOutput + text).slice(-500);
    });
    // A closed input is reported as the exit that caused it.
    child.stdin!.on("error", () => {});
    child.on("error", (error) => receive({ crash: error.message }));
    child.on("close", (status, signal) => {
      const ending = signal ? `it was killed by ${signal}` : `it exited with status ${status}`;
      receive({ crash: [ending, this.errorOutput.trim()].filter(Boolean).join(": ") });
    });
    this.tree = supervise(child);
  }

  /** Stops after a crash or a hang, which is then the last answer. `timeout` is for each answer. */
  async ask(requests: readonly Request[], timeout: number): Promise<Answer[]> {
    this.errorOutput = "";
    this.child.stdin!.write(requests.map(toLine).join(""));
    const answers: Answer[] = [];
    while (answers.length < requests.length) {
      if (this.received.length === 0) await this.waitForAnswer(timeout);
      const answer = this.received.shift() ?? { hang: `no answer came in ${timeout} ms` };
      answers.push(answer);
      if (isLost(answer)) break;
    }
    return answers;
  }

  /** One that `isStuck` is not reading its input, and so will not notice the end of it. */
  async stop(isStuck = false): Promise<void> {
    this.child.stdin!.end();
    await this.tree.close(isStuck);
    for (const stream of this.child.stdio) stream?.destroy();
  }

  private waitForAnswer(timeout: number): Promise<void> {
    return new Promise((resolve) => {
      // If this process was the one held up, the answer is waiting. Timers run before input is read.
      const timer = setTimeout(() => setImmediate(resolve), timeout);
      this.onReceived = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
