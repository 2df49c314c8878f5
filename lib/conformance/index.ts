// The entry `evergreen-url/conformance`. It needs Node 20 or later.

export {
  conformance,
  type ConformanceOptions,
  type ConformanceResult,
  type Score,
} from "./wpt/conformance.js";
export { diff, type DiffOptions, type DiffResult, type Finding } from "./diff/diff.js";
export type { Progress } from "./diff/run.js";
export type { Cause } from "./causes/cause.js";
export type { DiffBaseline } from "./diff/baseline.js";
export type { Compared } from "./subject/examiner.js";

export type { Disagreement } from "./subject/judge.js";
export type { Answer, Request, Supports } from "./subject/protocol.js";
export type { Subject } from "./subject/subject.js";
export { toWPT, type WPTFiles } from "./diff/wpt-format.js";
