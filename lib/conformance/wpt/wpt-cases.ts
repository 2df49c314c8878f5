// The WPT data, as requests and their right answers.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Setter } from "../diff/generate.js";
import type { Answer, Request } from "../subject/protocol.js";
import { findTestData, WPT_FOLDER } from "./test-data.js";

export type Suite = "parse" | "setters" | "hosts";

export interface Case {
  suite: Suite;
  request: Request;
  expected: Answer;
  /** It expects a failure for U+3E8AC, which Unicode 18 has since assigned. */
  isOutdated?: boolean;
}

type ParseTest = Answer & { input: string; base: string | null };
type SetterTest = { href: string; new_value: string; expected: Answer };
type HostTest = { input: string; output: string | null };

const PARSE_FILES = ["urltestdata.json", "urltestdata-javascript-only.json"];
const SETTERS_FILE = "setters_tests.json";
const HOST_FILES = ["toascii.json", "IdnaTestV2.json", "IdnaTestV2-removed.json"];

export function findWPTData(): string | undefined {
  const files = [...PARSE_FILES, SETTERS_FILE, ...HOST_FILES].map(
    (name) => `${WPT_FOLDER}/${name}`,
  );
  return findTestData(files, [process.cwd(), join(fileURLToPath(import.meta.url), "../..")]);
}

function parseCase(test: ParseTest): Case {
  const request =
    test.base === null ? { input: test.input } : { input: test.input, base: test.base };
  return { suite: "parse", request, expected: test };
}

function setterCase(setter: Setter, test: SetterTest): Case {
  return {
    suite: "setters",
    request: { input: test.href, set: [[setter, test.new_value]] },
    expected: test.expected,
  };
}

function hostCase({ input, output }: HostTest): Case {
  return {
    suite: "hosts",
    // These would end the host early, where the domain parser must see them.
    request: { input: `https://${input.replace(/[#/:?@\\]/g, encodeURIComponent)}/x` },
    expected:
      output === null ? { failure: true } : { hostname: output, href: `https://${output}/x` },
    isOutdated: output === null && input.includes("\u{3E8AC}"),
  };
}

export function readWPTCases(folder: string): Case[] {
  function read<T>(name: string): T {
    const file = join(folder, WPT_FOLDER, name);
    try {
      return JSON.parse(readFileSync(file, "utf8"));
    } catch (error) {
      throw new Error(`Could not read ${file}: ${(error as Error).message}`, { cause: error });
    }
  }
  // The strings between the tests are comments.
  const list = <T>(names: string[]): T[] =>
    names.flatMap((name) => read<T[]>(name)).filter((test) => typeof test !== "string");

  return [
    ...list<ParseTest>(PARSE_FILES).map(parseCase),
    ...Object.entries(read<Record<string, SetterTest[]>>(SETTERS_FILE))
      .filter(([setter]) => setter !== "comment")
      .flatMap(([setter, tests]) => tests.map((test) => setterCase(setter as Setter, test))),
    // Empty input cannot be put to a URL, only to the domain parser.
    ...list<HostTest>(HOST_FILES)
      .filter((test) => test.input !== "")
      .map(hostCase),
  ];
}
