import { spawn } from "node:child_process";
import type { Readable } from "node:stream";
import { answerWith } from "./answers.js";
import { HAS_GROUPS } from "./process-tree.js";
import { GREETING, type Answer, type Classes, type Request, type Supports } from "./protocol.js";
import { isLost, SubjectProcess } from "./subject-process.js";
import { declarationOf, readSupports } from "./supports.js";

/**
 * The parser under test: classes in this process, a module to load in another, or a shell command
 * that speaks the protocol. Only the last two can crash or hang without ending the run.
 */
export type Subject = Classes | { module: string } | { command: string };

export interface SubjectOptions {
  /** How long a module or a command may take over one case, in milliseconds. The default is 2,000. */
  timeout?: number;
}

export type Ask = (requests: readonly Request[]) => Promise<Answer[]>;

/** Makes the subject forget what it was asked. */
export type Restart = () => Promise<void>;

/**
 * Classes in this process cannot be restarted. The nearest thing is to ask for so many unrelated
 * URLs that a cache of a usual size holds nothing else.
 */
function crowdOutCaches(classes: Classes): void {
  for (let i = 0; i < 300; i++) {
    answerWith(classes, { input: `p${i}?q${i}#f${i}`, base: `https://h${i}.test/` });
    answerWith(classes, { query: `q${i}` });
  }
}

/** Start-up has its own allowance, so that a slow one is not blamed on a case. */
const START_TIMEOUT = 10_000;

/** `setTimeout` takes any more than this, and `Infinity`, for one millisecond. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** A subject that dies loses the requests behind the fatal one, which are then sent again. */
const BATCH = 500;

function spawnSubject(subject: Exclude<Subject, Classes>): SubjectProcess {
  if ("command" in subject) {
    const child = spawn(subject.command, { shell: true, detached: HAS_GROUPS });
    return new SubjectProcess(child, child.stdout);
  }
  const adapter = import.meta.url.replace(/[^/]*$/, "module-adapter.mjs");
  const code = `import { serve } from ${JSON.stringify(adapter)}; serve(process.argv[1], (name) => import(name));`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", code, "--", subject.module], {
    detached: HAS_GROUPS,
    stdio: ["pipe", "ignore", "pipe", "pipe"],
  });
  return new SubjectProcess(child, child.stdio[3] as Readable);
}

async function start(subject: Exclude<Subject, Classes>, timeout: number): Promise<SubjectProcess> {
  const running = spawnSubject(subject);
  const [{ crash, hang }] = await running.ask([GREETING], Math.max(timeout, START_TIMEOUT));
  if (crash === undefined && hang === undefined) return running;
  await running.stop(true);
  const name = "command" in subject ? subject.command : subject.module;
  const advice =
    "If it is slow to start, give it a longer --timeout. If not, see that it flushes each line";
  throw new Error(`${JSON.stringify(name)} did not start: ${crash ?? `${hang}. ${advice}`}`);
}

/** Lends `use` a function that asks the subject, and what it supports. It is stopped afterwards. */
export async function withSubject<T>(
  subject: Subject,
  { timeout = 2000 }: SubjectOptions,
  use: (ask: Ask, supports: Required<Supports>, restart: Restart) => Promise<T>,
): Promise<T> {
  const given = subject as Partial<Classes & { module: string; command: string }> | undefined;
  if (typeof given?.URL === "function")
    return use(
      async (requests) => requests.map((request) => answerWith(subject as Classes, request)),
      readSupports(JSON.stringify({ supports: declarationOf(subject as Classes) })),
      async () => crowdOutCaches(subject as Classes),
    );
  if (typeof (given?.command ?? given?.module) !== "string")
    throw new TypeError("The subject must be { URL }, { module } or { command }");
  if (!(timeout > 0)) throw new TypeError("timeout must be a number of milliseconds above 0");
  timeout = Math.min(timeout, MAX_TIMEOUT);

  let running: SubjectProcess | undefined = await start(
    subject as Exclude<Subject, Classes>,
    timeout,
  );
  async function stop(isStuck = false): Promise<void> {
    await running?.stop(isStuck);
    running = undefined;
  }
  async function ask(requests: readonly Request[]): Promise<Answer[]> {
    const answers: Answer[] = [];
    while (answers.length < requests.length) {
      running ??= await start(subject as Exclude<Subject, Classes>, timeout);
      answers.push(
        ...(await running.ask(requests.slice(answers.length, answers.length + BATCH), timeout)),
      );
      if (isLost(answers.at(-1)!)) await stop(true);
    }
    return answers;
  }
  try {
    return await use(ask, readSupports(running.declaration), stop);
  } finally {
    await stop();
  }
}
