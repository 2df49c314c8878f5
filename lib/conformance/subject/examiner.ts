// Puts cases to a subject: those that it supports and the user chose, and no others.

import { SETTERS, type Setter } from "../components.js";
import { rightAnswer } from "../oracle.js";
import { ageNamed, hasLaterThan } from "../unicode/ages.js";
import { judge, type Verdict } from "./judge.js";
import {
  callsOf,
  FIELDS,
  hasLoneSurrogate,
  PARAMS_METHODS,
  PROPERTIES,
  someText,
  URL_METHODS,
  type Answer,
  type Call,
  type Field,
  type ParamsMethod,
  type Request,
  type Supports,
  type URLMethod,
} from "./protocol.js";
import { isLost } from "./subject-process.js";
import {
  withSubject,
  type Ask,
  type Restart,
  type Subject,
  type SubjectOptions,
} from "./subject.js";

export interface ExaminerOptions extends SubjectOptions {
  /** A version of Unicode, such as "15.1". Cases with later code points are skipped. */
  unicode?: string;
}

export interface Compared {
  /** The fields that the subject gave, and that were compared. */
  fields: Field[];
  /** The setters that it answered for. */
  setters: Setter[];
  /** The methods that it answered for. It is left out if no sequence or static method was asked. */
  methods?: { url: URLMethod[]; params: ParamsMethod[]; sequences: boolean };
  loneSurrogates: boolean;
  unicode?: string;
  /** Keys of its answers that the protocol does not have. They were not compared. */
  unknownKeys: string[];
}

const KNOWN_KEYS = new Set([...FIELDS, "failure", "unsupported", "error", "crash", "hang"]);

/** Enough to show the mistake, if a subject makes keys of its data. */
const MAX_KEYS = KNOWN_KEYS.size + 20;

export class Examiner {
  private readonly keys = new Set<string>();
  /** What the subject has answered for, such as "set port", "url toJSON" and "params sort". */
  private readonly used = new Set<string>();
  private readonly undeclared: Field[];
  /** What it was asked, in one list for each time that it was started. */
  private readonly lives: Request[][] = [[]];

  constructor(
    private readonly askSubject: Ask,
    private readonly restart: Restart,
    readonly supports: Required<Supports>,
    private readonly unicode: string | undefined,
    private readonly age: number | undefined,
  ) {
    this.undeclared = PROPERTIES.filter(
      (name) => name !== "href" && !supports.fields.includes(name),
    );
  }

  get compared(): Compared {
    const { used } = this;
    const methods = {
      url: URL_METHODS.filter((name) => used.has(`url ${name}`)),
      params: PARAMS_METHODS.filter((name) => used.has(`params ${name}`)),
      sequences: used.has("calls"),
    };
    return {
      fields: FIELDS.filter((field) => field !== "result" && this.keys.has(field)),
      setters: SETTERS.filter((setter) => used.has(`set ${setter}`)),
      ...((methods.sequences || methods.url.length > 0) && { methods }),
      loneSurrogates: this.supports.loneSurrogates,
      ...(this.unicode !== undefined && { unicode: this.unicode }),
      unknownKeys: [...this.keys].filter((key) => !KNOWN_KEYS.has(key)),
    };
  }

  /** A request that is not to be asked is answered as unsupported. */
  async ask(requests: readonly Request[]): Promise<Answer[]> {
    const isAsked = requests.map((request) => this.mayAsk(request));
    const answers = await this.askSubject(requests.filter((_, i) => isAsked[i]));
    let next = 0;
    return requests.map((request, i) =>
      isAsked[i] ? this.note(request, answers[next++]) : { unsupported: true },
    );
  }

  /** Judges the subject's answers by ours. */
  async compare(requests: readonly Request[]): Promise<Verdict[]> {
    // Ours are worked out while the subject is at work on its own.
    const [answers, right] = await Promise.all([this.ask(requests), requests.map(rightAnswer)]);
    return requests.map((request, i) => judge(request, right[i], answers[i]));
  }

  /** Makes the subject forget what it was asked. No question may be open. */
  async refresh(): Promise<void> {
    await this.restart();
    this.lives.push([]);
  }

  /** What the subject had been asked since it started, when it was first asked this very object. */
  askedBefore(request: Request): Request[] {
    const life = this.lives.find((each) => each.includes(request)) ?? [];
    return life.slice(0, life.indexOf(request));
  }

  /** False if the user's version of Unicode leaves it out. */
  isChosen(request: Request): boolean {
    const { age } = this;
    return age === undefined || !someText(request, (text) => hasLaterThan(age, text));
  }

  private mayAsk(request: Request): boolean {
    const { supports } = this;
    if (!supports.loneSurrogates && hasLoneSurrogate(request)) return false;
    if (!this.isChosen(request)) return false;
    if ("pattern" in request) return supports.pattern;
    if (!callsOf(request).every((call) => this.mayCall(call, request))) return false;
    if ("query" in request) return supports.query;
    if (request.via && !supports.urlMethods.includes(request.via)) return false;
    if (request.base !== undefined && !supports.base) return false;
    return (request.set ?? []).every(([setter]) => supports.setters.includes(setter));
  }

  private mayCall(call: Call, request: Request): boolean {
    const { sequences, setters, urlMethods, paramsMethods, fields } = this.supports;
    if (!sequences) return false;
    switch (call[0]) {
      case "set":
        return setters.includes(call[1]);
      case "get":
        return call[1] === undefined || !this.undeclared.includes(call[1]);
      case "url":
        return urlMethods.includes(call[1]);
      case "params":
        return (
          paramsMethods.includes(call[1]) && ("query" in request || fields.includes("searchParams"))
        );
      case "new":
        return true;
    }
  }

  private note(request: Request, answer: Answer): Answer {
    if (isLost(answer)) this.lives.push([]);
    else this.lives.at(-1)!.push(request);
    if (answer.unsupported) return answer;
    for (const field of this.undeclared) delete answer[field];
    for (const key in answer)
      if (this.keys.size < MAX_KEYS || KNOWN_KEYS.has(key)) this.keys.add(key);
    if ("set" in request) for (const [setter] of request.set ?? []) this.used.add(`set ${setter}`);
    if ("via" in request) this.used.add(`url ${request.via}`);
    for (const [kind, name] of callsOf(request))
      this.used.add("calls").add(kind === "new" ? kind : `${kind} ${name}`);
    return answer;
  }
}

export function examine<T>(
  subject: Subject,
  options: ExaminerOptions,
  use: (examiner: Examiner) => Promise<T>,
): Promise<T> {
  const { unicode } = options;
  const age = unicode === undefined ? undefined : ageNamed(unicode);
  return withSubject(subject, options, (ask, supports, restart) =>
    use(new Examiner(ask, restart, supports, unicode, age)),
  );
}

/** The suites of `all` that are chosen, in the order of `all`. */
export function chooseSuites<Suite extends string>(
  all: readonly Suite[],
  chosen: readonly string[] = all,
): Suite[] {
  if (!Array.isArray(chosen) || chosen.length === 0)
    throw new TypeError("suites must be a list of names");
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`There is no suite "${unknown}". Choose from ${all.join(", ")}`);
  return all.filter((name) => chosen.includes(name));
}
