import { DATA, readWPT, readWPTCases } from "./data.mjs";

/** The input of `wpt-checks.cjs`. */
export function readWPTData() {
  return {
    parse: readWPTCases("urltestdata.json", "urltestdata-javascript-only.json"),
    setters: Object.entries(readWPT("setters_tests.json"))
      .filter(([setter]) => setter !== "comment")
      .flatMap(([setter, tests]) => tests.map((test) => ({ ...test, setter }))),
    // Empty input cannot be put to a URL, only to the domain parser.
    hosts: readWPTCases("toascii.json", "IdnaTestV2.json", "IdnaTestV2-removed.json").filter(
      (test) => test.input !== "",
    ),
  };
}

/** What `wpt-checks.cjs` must return. */
export function expectedWPTResult({ hosts }) {
  const expected = { parse: 892, setters: 278, hosts: 2777, excused: 2, failed: [] };
  if (!DATA.includes(".cache")) return expected;
  // The host files of a download may be of another revision than those the counts were taken from.
  const excused = hosts.filter(
    (test) => test.output === null && test.input.includes("\u{3E8AC}"),
  ).length;
  return { ...expected, hosts: Math.max(hosts.length, 2000), excused };
}
