// The data files, and the pinned revisions that they are downloaded from.

import { UNICODE, WPT_COMMIT } from "../../versions.js";
import { DIGESTS } from "./digests.js";
import {
  encodingTests,
  hostTests,
  parseTests,
  patternTests,
  setterTests,
  type Format,
} from "./formats.js";

export interface Source {
  /** Where the file goes in a data folder. */
  file: string;
  /** Owner, repository, revision and path on GitHub. */
  upstream: string;
  /** Absent until `npm run data -- --pin` records it. A download is then held only to its format. */
  sha256?: string;
  format?: Format;
}

export interface WPTSource<Test> extends Source {
  format: Format<Test>;
}

function source(file: string, upstream: string): Source {
  return { file, upstream, sha256: DIGESTS[upstream] };
}

function wpt<Test>(path: string, format: Format<Test>): WPTSource<Test> {
  return { ...source(`wpt/${path}`, `web-platform-tests/wpt/${WPT_COMMIT}/${path}`), format };
}

function unicode(part: string, paths: string[]): Source[] {
  const folder = `unicode-org/unicodetools/${UNICODE.commit}/unicodetools/data/${part}/${UNICODE.folder}`;
  return paths.map((path) => source(`unicode/${path.replace(/.*\//, "")}`, `${folder}/${path}`));
}

export const PARSE_SOURCES = [
  wpt("url/resources/urltestdata.json", parseTests),
  wpt("url/resources/urltestdata-javascript-only.json", parseTests),
];

export const SETTERS_SOURCE = wpt("url/resources/setters_tests.json", setterTests);

export const HOST_SOURCES = [
  wpt("url/resources/toascii.json", hostTests),
  wpt("url/resources/IdnaTestV2.json", hostTests),
  wpt("url/resources/IdnaTestV2-removed.json", hostTests),
];

/** All that `conformance` reads for a subject with no `URLPattern`. */
export const CONFORMANCE_SOURCES: readonly Source[] = [
  ...PARSE_SOURCES,
  SETTERS_SOURCE,
  ...HOST_SOURCES,
];

export const ENCODING_SOURCE = wpt("url/resources/percent-encoding.json", encodingTests);

export const PATTERN_SOURCE = wpt("urlpattern/resources/urlpatterntestdata.json", patternTests);

export const UNICODE_SOURCES: readonly Source[] = [
  ...unicode("idna", ["IdnaMappingTable.txt", "IdnaTestV2.txt"]),
  ...unicode("ucd", [
    "UnicodeData.txt",
    "CompositionExclusions.txt",
    "DerivedCoreProperties.txt",
    "NormalizationTest.txt",
    "extracted/DerivedBidiClass.txt",
    "extracted/DerivedJoiningType.txt",
    "DerivedAge.txt",
    "PropertyValueAliases.txt",
    "Scripts.txt",
    "ScriptExtensions.txt",
  ]),
  ...unicode("security", ["IdentifierStatus.txt", "confusables.txt"]),
];
