// Examples that need a length. Shrinking leaves a run in them that cannot be cut, although the
// standard takes the same steps for a shorter one.

import {
  describeEffect,
  shared,
  type Clue,
  type Description,
  type Traced,
} from "../causes/cause.js";
import type { Prober } from "../causes/prober.js";
import { symptomOf } from "../causes/symptom.js";
import { UTF8 } from "../steps/encoding.js";
import { FORM_PARSER } from "../steps/forms.js";
import { PARSER, STATES } from "../steps/parser.js";
import { traceOf } from "../steps/trace.js";
import { faultOf, isLike, outcomeOf, type Disagreement, type Verdict } from "../subject/judge.js";
import { callsOf, type Request } from "../subject/protocol.js";
import { isLost } from "../subject/subject-process.js";
import { replaceRun, runsIn, textsOf, type Run, type Text } from "../texts.js";
import { partsOf, type Part, type Place } from "./parts.js";
import { linkOfOperation, operationOf } from "./sequence.js";

type Unit = "characters" | "digits" | "segments" | "labels" | "pairs";

/** What a place is a list of. */
const LISTS: Partial<Record<Place, [unit: Unit, separator: RegExp]>> = {
  path: ["segments", /[/\\]/],
  host: ["labels", /\./],
  query: ["pairs", /&/],
};

export const LINKS: Record<Place, string> = {
  scheme: STATES.scheme!.link,
  credentials: STATES.authority!.link,
  host: STATES.host!.link,
  port: STATES.port!.link,
  path: STATES.path!.link,
  query: STATES.query!.link,
  fragment: STATES.fragment!.link,
  input: PARSER.link,
};

/** A fault of blocks comes back in each block, so shrinking may stop at a later one than the first. */
const MOST_SCANNED = 70;

/** A list of this many items, none of which can go, needs its length even if the items differ. */
const LONG_LIST = 8;

const isList = (unit: Unit): boolean => unit !== "characters" && unit !== "digits";
const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= Math.max(a, b) / 8;

function measure(text: string, place: Place, unit: Unit): number {
  return isList(unit) ? text.split(LISTS[place]![1]).length : [...text].length;
}

/** The padding of an example, and the part that holds it. */
interface Padding {
  target: Text;
  run: Run;
  part: Part;
}

function paddingOf(request: Request): Padding | undefined {
  const all = textsOf(request).flatMap((target) => {
    const whole: Part = { place: "input", start: 0, end: target.text.length };
    const parts = partsOf(target, request);
    const inRuns = runsIn(target.text).map((run) => {
      const middle = run.start + (run.unit.length * run.count) / 2;
      const part = parts.find(({ start, end }) => start <= middle && middle < end) ?? whole;
      return { target, run, part, size: run.count };
    });
    // A list of items that differ is a run of one copy, which is its first item.
    const inLists = parts.flatMap((part) => {
      const separator = LISTS[part.place]?.[1];
      const items = separator ? target.text.slice(part.start, part.end).split(separator) : [];
      if (items.length < LONG_LIST) return [];
      const unit = target.text.slice(part.start, part.start + items[0].length + 1);
      return [{ target, run: { start: part.start, unit, count: 1 }, part, size: items.length / 2 }];
    });
    return [...inRuns, ...inLists];
  });
  return all.sort((a, b) => b.size - a.size)[0];
}

function withCount({ target, run }: Padding, count: number): Request {
  return target.with(replaceRun(target.text, run, run.unit.repeat(count)));
}

function stepsOf(request: Request): string {
  const steps = [...traceOf(request).conditions].filter(({ detail }) => detail === "");
  return steps
    .map(({ id }) => id)
    .sort()
    .join();
}

/** As the pieces of an IPv6 address are. The standard's steps then tell the lengths apart, and one is to blame. */
function isLimitedByStandard(request: Request, padding: Padding): boolean {
  const { count } = padding.run;
  if (count === 1) return false;
  if (stepsOf(withCount(padding, count - 1)) !== stepsOf(request)) return true;
  return !traceOf(request).isRefused && traceOf(withCount(padding, count + 8)).isRefused;
}

/** Whether a character more in another part makes up for one less in the run. */
async function isOfWholeInput(
  prober: Prober,
  found: Disagreement,
  padding: Padding,
): Promise<boolean> {
  const { run, part, target } = padding;
  if (part.place === "input" || run.unit.length > 1) return false;
  const shorter = withCount(padding, run.count - 1);
  const longer = textsOf(shorter).flatMap((each) => {
    const { text } = each;
    const others = partsOf(each, shorter).filter(({ place }) => place !== part.place);
    const texts = others.map(({ start }) => `${text.slice(0, start)}a${text.slice(start)}`);
    if (each.role === "input" && target.role === "input" && !text.includes("#"))
      texts.push(`${text}#`);
    return texts.map(each.with);
  });
  const verdicts = await Promise.all(longer.map((request) => prober.verdictOn(request)));
  return verdicts.some((verdict) => isLike(verdict, found));
}

/** `place` is undefined if the examples have several, and then the fault is in what those share. */
function linkOf(examples: Disagreement[], place: Place | undefined): string {
  if (examples.every(({ request }) => "query" in request)) return FORM_PARSER.link;
  if (place) return LINKS[place];
  return examples.some((found) => symptomOf(found).mark === "encoding") ? UTF8.link : PARSER.link;
}

class LengthClue implements Clue {
  readonly place: Place;
  readonly unit: Unit;
  /** The size of the part, or of the whole input if that is what counts: in units, and in characters. */
  readonly least: number;
  readonly characters: number;
  readonly bytes: number;

  constructor(
    readonly found: Disagreement,
    private readonly padding: Padding,
    readonly isWhole: boolean,
  ) {
    const { target, run, part } = padding;
    const text = isWhole ? target.text : target.text.slice(part.start, part.end);
    const [listUnit, separator] = LISTS[part.place] ?? [];
    this.place = part.place;
    this.unit = isWhole
      ? "characters"
      : separator?.test(run.unit)
        ? listUnit!
        : /^\d+$/.test(text)
          ? "digits"
          : "characters";
    this.least = measure(text, this.place, this.unit);
    this.characters = measure(text, this.place, "characters");
    this.bytes = Buffer.byteLength(text);
  }

  /** One routine may serve several places, and then it has about the same limit in each. */
  isAkin(other: Clue): boolean {
    if (!(other instanceof LengthClue)) return false;
    if (isList(this.unit) || isList(other.unit))
      return (
        this.unit === other.unit ||
        (this.place === other.place && isNear(this.characters, other.characters))
      );
    return this.place === other.place || isNear(this.least, other.least);
  }

  covers({ found }: Traced): boolean {
    const { request } = found;
    const { place, unit, least } = this;
    if (faultOf(found) !== faultOf(this.found) || !this.hasSameCalls(request)) return false;
    return textsOf(request).some((each) => {
      if (each.text.length < least - 1) return false;
      if (this.isWhole || place === "input") return true;
      return partsOf(each, request).some(
        (part) =>
          part.place === place &&
          measure(each.text.slice(part.start, part.end), place, unit) >= least,
      );
    });
  }

  async describe(clues: Clue[], prober: Prober): Promise<Description> {
    const all = clues as LengthClue[];
    const hasOneUnit = all.every(({ unit }) => isList(unit) === isList(this.unit));
    const sizeOf = (clue: LengthClue): number => (hasOneUnit ? clue.least : clue.characters);
    // An example whose padding could not be moved is still no shorter than the whole input must be.
    const wholes = all.filter(({ isWhole }) => isWhole);
    const lead = (wholes.length > 0 ? wholes : all).reduce((a, b) =>
      sizeOf(b) < sizeOf(a) ? b : a,
    );
    const unit = shared(all.map((each) => each.unit)) ?? "characters";
    const isInBytes = unit === "characters" && (await lead.failsWithFewerWideCharacters(prober));
    const place = lead.isWhole ? "input" : shared(all.map((each) => each.place));

    const operation = shared(all.map(({ found }) => operationOf(found.request)));
    const title = [
      describeEffect(all.map(({ found }) => found)),
      operation && ` with ${operation}`,
      `, only from ${(isInBytes ? lead.bytes : sizeOf(lead)).toLocaleString("en")} ${isInBytes ? "bytes" : unit} on`,
      place && ` in the ${place}`,
      !(await lead.isSteady(prober)) && ", and not at every length",
    ];
    return {
      title: title.filter(Boolean).join(""),
      link: operation
        ? linkOfOperation(operation)
        : linkOf(
            all.map(({ found }) => found),
            place,
          ),
      example: lead.found,
      id: `${outcomeOf(lead.found)}: many ${lead.unit} in the ${lead.place}`,
    };
  }

  private hasSameCalls(request: Request): boolean {
    return (
      !callsOf(this.found.request).length ||
      operationOf(request) === operationOf(this.found.request)
    );
  }

  /** If so, the limit is on the text's UTF-8, and a count of characters would overstate it. */
  private async failsWithFewerWideCharacters(prober: Prober): Promise<boolean> {
    const { target, run } = this.padding;
    const wide = (count: number): Promise<Verdict> =>
      prober.verdictOn(target.with(replaceRun(target.text, run, "\u00e9".repeat(count))));
    if (run.unit.length > 1 || run.count < 8) return false;
    return (await wide(1)) === "passed" && isLike(await wide((run.count >> 1) + 1), this.found);
  }

  /** Whether it goes on failing as the run grows through a block. */
  private async isSteady(prober: Prober): Promise<boolean> {
    const { padding, found } = this;
    const more = Array.from(
      { length: isLost(found.actual) ? 1 : 17 },
      (_, i) => padding.run.count + i + 1,
    );
    const verdicts = await Promise.all(
      more.map((count) => prober.verdictOn(withCount(padding, count))),
    );
    return !verdicts.includes("passed");
  }
}

/** The example with as few copies as still fail, of those that are worth a try. */
async function shortest(
  prober: Prober,
  found: Disagreement,
  padding: Padding,
): Promise<Disagreement> {
  const { count } = padding.run;
  if (isLost(found.actual)) {
    // Shrinking stopped early, to spare restarts. Halving needs the fewest more.
    for (let [passes, fails] = [0, count]; fails - passes > 1;) {
      const middle = (passes + fails) >> 1;
      const verdict = await prober.verdictOn(withCount(padding, middle));
      if (isLike(verdict, found)) [fails, found] = [middle, verdict];
      else passes = middle;
    }
    return found;
  }
  const counts = Array.from({ length: Math.min(count, MOST_SCANNED) }, (_, i) => i);
  const verdicts = await Promise.all(
    counts.map((each) => prober.verdictOn(withCount(padding, each))),
  );
  return verdicts.find((verdict) => isLike(verdict, found)) ?? found;
}

export async function findLengthClue(
  prober: Prober,
  minimal: Disagreement,
): Promise<Clue | undefined> {
  const first = paddingOf(minimal.request);
  if (!first) return undefined;
  const found = await shortest(prober, minimal, first);
  const padding = paddingOf(found.request);
  if (!padding) return undefined;

  if (isLimitedByStandard(found.request, padding)) return undefined;
  const shorter = withCount(padding, padding.run.count - 1);
  const verdicts = await Promise.all(
    [shorter, withCount(padding, 0)].map((each) => prober.verdictOn(each)),
  );
  if (!verdicts.includes("passed")) return undefined;
  return new LengthClue(found, padding, await isOfWholeInput(prober, found, padding));
}
