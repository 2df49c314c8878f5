import type { Cause } from "../causes/cause.js";
import { findCauses } from "../causes/find-causes.js";
import { Tally } from "../diff/tally.js";
import {
  chooseSuites,
  examine,
  type Compared,
  type Examiner,
  type ExaminerOptions,
} from "../subject/examiner.js";
import { judge, type Disagreement } from "../subject/judge.js";
import type { Request } from "../subject/protocol.js";
import type { Subject } from "../subject/subject.js";
import {
  checkBaseline,
  compareWithBaseline,
  coversPatterns,
  identify,
  type BaselineEntry,
} from "./baseline.js";
import { PATTERN_SOURCE } from "./sources.js";
import {
  findOrDownloadWPTData,
  findWPTData,
  readPatternCases,
  readWPTCases,
  SUITES,
  type Case,
  type Suite,
} from "./wpt-cases.js";

export interface ConformanceOptions extends ExaminerOptions {
  /** A folder that holds `wpt/url/resources/`. By default it is looked for, `URL_TEST_DATA` first. */
  data?: string;
  /** Whether to fetch the data if it is missing or damaged. */
  download?: boolean;
  /** The requests that are known to fail. */
  baseline?: readonly BaselineEntry[];
  /** What to run. The default is all that the subject has. */
  suites?: readonly Suite[];
}

export interface Score {
  passed: number;
  failed: number;
  /** Cases that the subject does not support, and those that Unicode 18 outdated. */
  skipped: number;
}

export interface ConformanceResult extends Score {
  /** Some case ran, every failure is in the baseline, and all of the baseline fails. */
  ok: boolean;
  /** Why cases failed, the largest first. The counts add up to `failed`. */
  causes: Cause[];
  /** A suite of URLs that was not chosen has no cases. That of patterns is here only if it ran. */
  suites: Record<Exclude<Suite, "pattern">, Score> & { pattern?: Score };
  /** The failures that are not in the baseline, or are worse than it says. Each has the `id` of its cause. */
  failures: (Disagreement & { cause: string })[];
  /** The failures that are in it. */
  known: (Disagreement & { cause: string })[];
  /** Its entries that no longer fail. */
  stale: Request[];
  compared: Compared;
  /** Why the subject's `URLPattern` was not tested, if it has one and no suites were chosen. */
  note?: string;
}

/** Unless it is asked for by name, the suite of patterns does not break a setup that predates it. */
async function choosePatternCases(
  folder: string,
  { supports }: Examiner,
  { baseline, suites, download }: ConformanceOptions,
): Promise<{ cases: Case[]; note?: string }> {
  if (!(suites?.includes("pattern") ?? supports.pattern)) return { cases: [] };
  if (!suites && baseline && !coversPatterns(baseline))
    return {
      cases: [],
      note: "URLPattern was not tested, since the baseline does not cover it. Use --update",
    };
  const cases = await readPatternCases(folder, download);
  if (cases) return { cases };
  const note = `URLPattern cannot be tested without ${PATTERN_SOURCE.file}. Use --download, or add it to URL_TEST_DATA`;
  if (suites) throw new Error(note);
  return { cases: [], note };
}

/**
 * Scores a parser on the URL data of web-platform-tests, and finds the causes of its failures.
 *
 *     (await conformance({ module: "whatwg-url" })).ok; // true
 *
 * Rejects if the data is missing or damaged, or if the subject does not start.
 */
export async function conformance(
  subject: Subject,
  options: ConformanceOptions = {},
): Promise<ConformanceResult> {
  const { baseline = [] } = options;
  checkBaseline(baseline);
  const chosen = chooseSuites(SUITES, options.suites);
  const folder = options.data ?? (options.download ? await findOrDownloadWPTData() : findWPTData());
  const urlCases = readWPTCases(folder);

  return examine(subject, options, async (examiner) => {
    const { cases: patternCases, note } = await choosePatternCases(folder, examiner, options);
    const cases = [...urlCases.filter(({ suite }) => chosen.includes(suite)), ...patternCases];
    const answers = await examiner.ask(cases.map((each) => each.request));
    const { compared } = examiner;

    const newScore = (): Score => ({ passed: 0, failed: 0, skipped: 0 });
    const total = newScore();
    const suites: ConformanceResult["suites"] = {
      parse: newScore(),
      setters: newScore(),
      hosts: newScore(),
    };
    const tally = new Tally();
    for (const [i, { suite, request, expected, isOutdated }] of cases.entries()) {
      const verdict = isOutdated
        ? "skipped"
        : judge(request, expected, answers[i], suite === "hosts" ? "host" : undefined);
      for (const score of [total, (suites[suite] ??= newScore())])
        score[typeof verdict === "string" ? verdict : "failed"]++;
      tally.add(request, verdict);
    }

    const { causes, explanations } = await findCauses(examiner, tally);
    const found = tally.disagreements.map((each) => ({
      ...each,
      cause: explanations.get(each)!.cause.id,
    }));
    const leftOut = new Set(
      urlCases
        .filter(({ suite, request }) => !chosen.includes(suite) || !examiner.isChosen(request))
        .map(({ request }) => identify(request)),
    );
    const untried = (request: Request): boolean =>
      "pattern" in request ? !chosen.includes("pattern") : leftOut.has(identify(request));
    const { failures, known, stale } = compareWithBaseline(found, untried, baseline);
    const ok = tally.cases > 0 && failures.length === 0 && stale.length === 0;
    return {
      ok,
      causes,
      ...total,
      suites,
      failures,
      known,
      stale,
      compared,
      ...(note && { note }),
    };
  });
}
