// The WPT data, as requests and their right answers.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Answer, Request } from "../subject/protocol.js";
import { findOrDownload } from "./download.js";
import type { HostTest, ParseTest, PatternTest, SetterTest } from "./formats.js";
import { expectedOfPattern } from "./pattern-answers.js";
import {
  CONFORMANCE_SOURCES,
  HOST_SOURCES,
  PARSE_SOURCES,
  PATTERN_SOURCE,
  SETTERS_SOURCE,
} from "./sources.js";
import { BadCopyError, findTestData, readTests } from "./test-data.js";

export const SUITES = ["parse", "setters", "hosts", "pattern"] as const;

export type Suite = (typeof SUITES)[number];

export interface Case {
  suite: Suite;
  request: Request;
  expected: Answer;
  /** It expects a failure for U+3E8AC, which Unicode 18 has since assigned. */
  isOutdated?: boolean;
}

/** The working directory, and this package's. */
function roots(): string[] {
  return [process.cwd(), join(fileURLToPath(import.meta.url), "../..")];
}

export function findWPTData(): string {
  const remedy = "run `evergreen-url conformance` once with --download";
  let folder;
  try {
    folder = findTestData(CONFORMANCE_SOURCES, roots());
  } catch (error) {
    if (!(error instanceof BadCopyError)) throw error;
    throw new Error(`${error.message}. For a new copy, ${remedy}`, { cause: error });
  }
  if (folder !== undefined) return folder;
  throw new Error(
    `The WPT data is missing. Set URL_TEST_DATA to a folder that holds wpt/url/resources/, or ${remedy}`,
  );
}

export function findOrDownloadWPTData(): Promise<string> {
  return findOrDownload(CONFORMANCE_SOURCES, roots());
}

/** Undefined if there is no data. Only some subjects need it, so it may lie apart from the rest. */
export async function readPatternCases(
  folder: string,
  download?: boolean,
): Promise<Case[] | undefined> {
  let found: string | undefined = folder;
  if (!existsSync(join(folder, PATTERN_SOURCE.file))) {
    if (process.env.URL_TEST_DATA) return undefined;
    found = await (download ? findOrDownload : findTestData)([PATTERN_SOURCE], roots());
  }
  return found === undefined ? undefined : readTests(found, PATTERN_SOURCE).map(patternCase);
}

function parseCase(test: ParseTest): Case {
  const { input, base } = test;
  return { suite: "parse", request: base === null ? { input } : { input, base }, expected: test };
}

function setterCase({ setter, href, new_value, expected }: SetterTest): Case {
  return { suite: "setters", request: { input: href, set: [[setter, new_value]] }, expected };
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

function patternCase(test: PatternTest): Case {
  const { pattern, inputs = [] } = test;
  return { suite: "pattern", request: { pattern, inputs }, expected: expectedOfPattern(test) };
}

export function readWPTCases(folder: string): Case[] {
  return [
    ...PARSE_SOURCES.flatMap((source) => readTests(folder, source)).map(parseCase),
    ...readTests(folder, SETTERS_SOURCE).map(setterCase),
    ...HOST_SOURCES.flatMap((source) => readTests(folder, source))
      // Empty input cannot be put to a URL, only to the domain parser.
      .filter((test) => test.input !== "")
      .map(hostCase),
  ];
}
