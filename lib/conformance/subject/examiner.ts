// Puts cases to a subject: those that it supports and the user chose, and no others.

import { SETTERS, type Setter } from "../components.js";
import { rightAnswer } from "../oracle.js";
import { ageNamed, hasLaterThan } from "../unicode/ages.js";
import { judge, type Verdict } from "./judge.js";
import {
  FIELDS,
  hasLoneSurrogate,
  PROPERTIES,
  someText,
  type Answer,
  type Field,
  type Request,
  type Supports,
} from "./protocol.js";
import { withSubject, type Ask, type Subject, type SubjectOptions } from "./subject.js";

export interface ExaminerOptions extends SubjectOptions {
  /** A version of Unicode, such as "15.1". Cases with later code points are skipped. */
  unicode?: string;
}

export interface Compared {
  /** The fields that the subject gave, and that were compared. */
  fields: Field[];
  /** The setters that it answered for. */
  setters: Setter[];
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
  private readonly setters = new Set<Setter>();
  private readonly undeclared: Field[];

  constructor(
    private readonly askSubject: Ask,
    readonly supports: Required<Supports>,
    private readonly unicode: string | undefined,
    private readonly age: number | undefined,
  ) {
    this.undeclared = PROPERTIES.filter(
      (name) => name !== "href" && !supports.fields.includes(name),
    );
  }

  get compared(): Compared {
    return {
      fields: FIELDS.filter((field) => this.keys.has(field)),
      setters: SETTERS.filter((setter) => this.setters.has(setter)),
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

  /** False if the user's version of Unicode leaves it out. */
  isChosen(request: Request): boolean {
    const { age } = this;
    return age === undefined || !someText(request, (text) => hasLaterThan(age, text));
  }

  private mayAsk(request: Request): boolean {
    const { supports } = this;
    if (!supports.loneSurrogates && hasLoneSurrogate(request)) return false;
    if (!this.isChosen(request)) return false;
    if ("query" in request) return supports.query;
    if ("pattern" in request) return supports.pattern;
    if (request.base !== undefined && !supports.base) return false;
    return (request.set ?? []).every(([setter]) => supports.setters.includes(setter));
  }

  private note(request: Request, answer: Answer): Answer {
    if (answer.unsupported) return answer;
    for (const field of this.undeclared) delete answer[field];
    for (const key in answer)
      if (this.keys.size < MAX_KEYS || KNOWN_KEYS.has(key)) this.keys.add(key);
    if ("set" in request) for (const [setter] of request.set ?? []) this.setters.add(setter);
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
  return withSubject(subject, options, (ask, supports) =>
    use(new Examiner(ask, supports, unicode, age)),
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
