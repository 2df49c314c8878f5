// The entry `evergreen-url/conformance`. It needs Node 20 or later.

export {
  conformance,
  type ConformanceOptions,
  type ConformanceResult,
  type Score,
} from "./conformance.js";
export { diff, type DiffOptions, type DiffResult, type Finding, type Progress } from "./diff.js";
export type { Disagreement } from "./judge.js";
export type { Answer, Request } from "./protocol.js";
export type { Subject } from "./subject.js";
export { toWPT, type WPTFiles } from "./wpt-format.js";
