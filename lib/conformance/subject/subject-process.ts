// One run of a subject's process: requests go to it and answers come back, a line of JSON each.

import type { ChildProcess } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { escapeCodeUnits } from "../escape.js";
import type { Answer, Request } from "./protocol.js";

/** ASCII only, so that neither a locale nor a lone surrogate can spoil a request on the way. */
function toLine(request: Request): string {
  return `${JSON.stringify(request).replace(/[^ -~]/g, escapeCodeUnits)}\n`;
}

const ANSWER_KEYS = ["href", "pairs", "failure", "unsupported", "error"];

function fromLine(line: string): Answer {
  try {
    const answer = JSON.parse(line);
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

  /** `child` must lead a process group of its own, where the platform has them. */
  constructor(
    private readonly child: ChildProcess,
    answers: Readable,
  ) {
    const receive = (answer: Answer): void => {
      this.received.push(answer);
      this.onReceived();
    };
    createInterface({ input: answers }).on(
      "line",
      (line) => line.trim() && receive(fromLine(line)),
    );
    child.stderr!.on(
      "data",
      (chunk) => (this.errorOutput = (this.errorOutput + chunk).slice(-500)),
    );
    // A closed input is reported as the exit that caused it.
    child.stdin!.on("error", () => {});
    child.on("error", (error) => receive({ crash: error.message }));
    child.on("close", (status, signal) => {
      const ending = signal ? `it was killed by ${signal}` : `it exited with status ${status}`;
      receive({ crash: [ending, this.errorOutput.trim()].filter(Boolean).join(": ") });
    });
    process.on("exit", this.stop);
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

  readonly stop = (): void => {
    process.off("exit", this.stop);
    try {
      // The whole group, since a command runs under a shell.
      process.kill(-this.child.pid!, "SIGKILL");
    } catch {
      this.child.kill("SIGKILL");
    }
    for (const stream of this.child.stdio) stream?.destroy();
  };

  private waitForAnswer(timeout: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, timeout);
      this.onReceived = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
