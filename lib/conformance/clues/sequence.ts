// Examples that need a method, or several calls on one object. Shrinking has tried each without each
// of its calls, so all that are left are needed.

import {
  describeEffect,
  listed,
  shared,
  type Clue,
  type Description,
  type Traced,
} from "../causes/cause.js";
import { fieldOf } from "../causes/symptom.js";
import { attribute } from "../steps/url-class.js";
import { rightHref } from "../oracle.js";
import { outcomeOf, type Disagreement } from "../subject/judge.js";
import {
  callsOf,
  isSequence,
  PARAMS_EDITS,
  PROPERTIES,
  type Call,
  type Request,
  type URLRequest,
} from "../subject/protocol.js";

const PARAMS = "https://url.spec.whatwg.org/#interface-urlsearchparams";

const LINKS: Record<string, string | undefined> = {
  "URL.canParse()": "https://url.spec.whatwg.org/#dom-url-canparse",
  "URL.parse()": "https://url.spec.whatwg.org/#dom-url-parse",
  "the URL's toJSON()": "https://url.spec.whatwg.org/#dom-url-tojson",
  "the URL's toString()": "https://url.spec.whatwg.org/#dom-url-href",
  "another URL's constructor": "https://url.spec.whatwg.org/#dom-url-url",
  "append()": "https://url.spec.whatwg.org/#dom-urlsearchparams-append",
  "delete()": "https://url.spec.whatwg.org/#dom-urlsearchparams-delete",
  "get()": "https://url.spec.whatwg.org/#dom-urlsearchparams-get",
  "getAll()": "https://url.spec.whatwg.org/#dom-urlsearchparams-getall",
  "has()": "https://url.spec.whatwg.org/#dom-urlsearchparams-has",
  "set()": "https://url.spec.whatwg.org/#dom-urlsearchparams-set",
  "sort()": "https://url.spec.whatwg.org/#dom-urlsearchparams-sort",
  size: "https://url.spec.whatwg.org/#dom-urlsearchparams-size",
  "a copy": "https://url.spec.whatwg.org/#dom-urlsearchparams-urlsearchparams",
};

const SPECIAL_NAMES: Record<string, string | undefined> = {
  size: "size",
  next: "an iterator",
  copy: "a copy",
};

function nameOf(call: Call): string {
  switch (call[0]) {
    case "set":
      return `the ${call[1]} setter`;
    case "get":
      return call[1] ?? "the getters";
    case "url":
      return `the URL's ${call[1]}()`;
    case "params":
      return SPECIAL_NAMES[call[1]] ?? `${call[1]}()`;
    case "new":
      return "another URL's constructor";
  }
}

/** `name` is one that `operationOf` gives. */
export function linkOfOperation(name: string): string {
  const property = PROPERTIES.find((each) => name === each || name === `the ${each} setter`);
  return LINKS[name] ?? (property ? attribute(property).link : PARAMS);
}

function isChange([kind, name]: Call): boolean {
  return kind === "params" ? PARAMS_EDITS.includes(name) : kind === "set" || kind === "new";
}

/** The last thing that a request does, in words. Undefined if it is no sequence. */
export function operationOf(request: Request): string | undefined {
  const last = callsOf(request).at(-1);
  return last ? nameOf(last) : "via" in request ? `URL.${request.via}()` : undefined;
}

/** An iterator and a copy are what their sequences are about, whichever change comes after them. */
const isHolder = ([kind, name]: Call): boolean =>
  kind === "params" && (name === "next" || name === "copy");

/** A sequence that cannot be cut below this many calls needs their number, as when a list must outgrow a buffer. */
const MANY_CALLS = 6;

class SequenceClue implements Clue {
  /** The calls that change the object, or the one call if none does. */
  readonly acts: string[];
  /** What was read before the last change, if the fault needs that. */
  readonly readBefore?: string;
  /** What was read last, if the fault is only in what that gave. */
  readonly readAfter?: string;
  /** The iterator, the copy or the static method that the fault needs. */
  readonly holder?: string;

  constructor(readonly found: Disagreement) {
    const { request } = found;
    const calls = callsOf(request);
    const lastChange = calls.findLastIndex(isChange);
    const before = calls.slice(0, Math.max(lastChange, 0)).find((call) => !isChange(call));
    const holder = calls.find(isHolder);
    this.acts = lastChange < 0 ? [operationOf(request)!] : calls.filter(isChange).map(nameOf);
    this.holder =
      "via" in request
        ? `URL.${request.via}()`
        : lastChange >= 0 && holder
          ? nameOf(holder)
          : undefined;
    if (before && !this.holder) this.readBefore = nameOf(before);
    if (lastChange >= 0 && lastChange < calls.length - 1) this.readAfter = operationOf(request);
  }

  /** A change that tells no getter spoils many, and a getter that hears of no change is spoiled by many. */
  isAkin(other: Clue): boolean {
    if (!(other instanceof SequenceClue)) return false;
    if (this.holder && other.holder) return this.holder === other.holder;
    const hasSame = (key: "readBefore" | "readAfter"): boolean =>
      this[key] !== undefined && this[key] === other[key];
    return (
      hasSame("readBefore") ||
      hasSame("readAfter") ||
      this.acts.some((act) => other.acts.includes(act))
    );
  }

  covers({ found }: Traced): boolean {
    const { request } = found;
    if (!isSequence(request) || fieldOf(found) !== fieldOf(this.found)) return false;
    const names = [operationOf(request), ...callsOf(request).map(nameOf)];
    return [...this.acts, this.holder ?? this.acts[0]].every((name) => names.includes(name));
  }

  async describe(clues: Clue[]): Promise<Description> {
    const all = clues as SequenceClue[];
    const common = this.acts.filter((act) => all.every(({ acts }) => acts.includes(act)));
    const holder = shared(all.map((each) => each.holder));
    const main = holder ?? common[0] ?? this.readBefore ?? this.readAfter ?? this.acts[0];
    return {
      title: this.titleOf(all, common, holder),
      link: linkOfOperation(main),
      example: this.found,
      id: `${outcomeOf(this.found)}: a sequence with ${main}`,
    };
  }

  private titleOf(all: SequenceClue[], common: string[], holder?: string): string {
    const examples = all.map(({ found }) => found);
    const effect = describeEffect(examples);
    const requests = examples.map(({ request }) => request);
    if (requests.every((request) => callsOf(request).length === 0)) {
      const hasBadBase = ({ base }: URLRequest): boolean =>
        base !== undefined && !rightHref({ input: base });
      const when = (requests as URLRequest[]).every(hasBadBase)
        ? "for a base that is not a URL"
        : "where the constructor is right";
      return `${effect} with ${holder}, ${when}`;
    }
    if (!requests.some((request) => callsOf(request).some(isChange)))
      return `${effect} from ${listed(
        all.flatMap(({ acts }) => acts),
        "or",
      )}`;

    const source = shared(all.map(({ readAfter }) => readAfter));
    const isPair = all.every(({ acts }) => acts.length > 1);
    const acts = listed(
      common.length > 0 ? common : all.map(({ acts }) => acts.at(-1)!),
      common.length > 0 ? "and" : "or",
    );
    const fewest = Math.min(...requests.map((request) => callsOf(request).length));
    const reads = all.map(({ readBefore }) => readBefore);
    return [
      source && source !== holder ? `${effect} from ${source}` : effect,
      ` after ${acts}`,
      isPair && common.length < 2 && " and another change",
      fewest >= MANY_CALLS && `, only from ${fewest} calls on`,
      holder && `, with ${holder}`,
      reads.every(Boolean) && `, only if ${shared(reads) ?? "something"} was read before`,
      requests.every(
        (request) => "input" in request && callsOf(request).every(([kind]) => kind === "params"),
      ) && ", on a URL",
    ]
      .filter(Boolean)
      .join("");
  }
}

export function findSequenceClue(minimal: Disagreement): Clue | undefined {
  return isSequence(minimal.request) ? new SequenceClue(minimal) : undefined;
}
