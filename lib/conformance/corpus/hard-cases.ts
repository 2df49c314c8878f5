// Combinations of branches that `diff` showed real parsers to get wrong, and that are too particular
// for the corpus to reach by coverage. Their right results come from our parser, like any other's.

import type { Setter } from "../components.js";
import type { Request } from "../subject/protocol.js";

const INPUTS = [
  "a://\u2100",
  "a://[::a:]",
  "a://[::00.0.0.0]",
  "data:?\ra",
  "file:./a|",
  "file://a:#",
  "file://[::]/a:",
  "http: a",
  "http:\xa0",
  "http:\u04c0",
  "http:\u115fa",
  "http:[::%30]",
  "http:xn--xn---epa.\xe9",
];

const REFERENCES = [
  ["", "a:\\"],
  ["/\\", "a://"],
  ["/\\", "a://a@a"],
  ["/\\:", "a:/"],
  ["?\0a", "http:a"],
  ["a#\0a", "http:a"],
  ["a", "file:.//"],
];

const ASSIGNMENTS: [string, Setter, string][] = [
  ["a:", "protocol", "\nb"],
  ["a:", "protocol", "b\0"],
  ["http://a/", "protocol", "file\t"],
  ["http://localhost/", "protocol", "file"],
  ["a:/", "host", "a::"],
  ["a://", "host", "a "],
  ["a://a:0", "host", "a:90000"],
  ["file:///", "host", "[::]:"],
  ["file://a/", "host", "/"],
  ["http://a/", "host", "\n\xe9"],
  ["http://a/", "host", "a:~0"],
  ["http://a/", "host", "b::"],
  ["http://a/", "host", "\u0628.%4a"],
  ["http://a:0/", "host", "a:80"],
  ["http://b/", "host", "\u2100"],
  ["a:/", "hostname", "[::]:"],
  ["http://b/", "hostname", "\u2100"],
  ["a://a", "port", " 0"],
  ["a://a:0", "port", "\t"],
  ["blob:/", "hostname", ""],
  ["a:", "search", "\n?"],
  ["blob:", "search", " "],
  ["blob:", "search", "#"],
  ["file:///", "search", "\t?"],
  ["http://a/", "search", "\n?"],
  ["blob:", "hash", "\t"],
  ["http://a/", "hash", "\n#"],
];

export const HARD_CASES: Request[] = [
  ...INPUTS.map((input) => ({ input })),
  ...REFERENCES.map(([input, base]) => ({ input, base })),
  ...ASSIGNMENTS.map(([input, setter, value]): Request => ({ input, set: [[setter, value]] })),
];
