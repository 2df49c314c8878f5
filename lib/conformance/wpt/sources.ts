// The data files, and the pinned revisions that they are downloaded from.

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
  /** Absent where our copy is of an unknown revision. A download is then held only to its format. */
  sha256?: string;
  format?: Format;
}

export interface WPTSource<Test> extends Source {
  format: Format<Test>;
}

function wpt<Test>(path: string, format: Format<Test>, sha256?: string): WPTSource<Test> {
  return {
    file: `wpt/${path}`,
    upstream: `web-platform-tests/wpt/666eb5b96c132e900373bd2c06f4f67f766b8fb0/${path}`,
    sha256,
    format,
  };
}

function unicode(folder: string, name: string, sha256: string): Source {
  return {
    file: `unicode/${name}`,
    upstream: `unicode-org/unicodetools/2c1309ab2/unicodetools/data/${folder}/${name}`,
    sha256,
  };
}

export const PARSE_SOURCES = [
  wpt(
    "url/resources/urltestdata.json",
    parseTests,
    "355c9f1e5f34aae66ba8adfabf3c853f5cd30ea22964ef7a53eb292e7975d81e",
  ),
  wpt(
    "url/resources/urltestdata-javascript-only.json",
    parseTests,
    "74eaf2f3b8246b1fe44c388e3ecf8eb8442e01f229418b634acecb9595caddfa",
  ),
];

export const SETTERS_SOURCE = wpt(
  "url/resources/setters_tests.json",
  setterTests,
  "53897bd1c296d8a44c0d62cdd3ab11599dacb3a2162ef6d65037aa7ec61c530d",
);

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
  unicode(
    "idna/dev",
    "IdnaMappingTable.txt",
    "a03b1eb38032268c696406a83f0972d6a815acd2c8d4151d42ec0fda70ffced1",
  ),
  unicode(
    "idna/dev",
    "IdnaTestV2.txt",
    "0236b75c5b20dfd857b3b5cf75509887959d6ab00d6c7bda9b7dc3df518c1fde",
  ),
  unicode(
    "ucd/dev",
    "UnicodeData.txt",
    "0736451de439ae7baf1425136617da495e09ee5afbe6e394374db7009ea08950",
  ),
  unicode(
    "ucd/dev",
    "CompositionExclusions.txt",
    "c759b100e9ae8960ae6b50fc5765950a7581fd9f30d4ef95f68f25a6d97e818e",
  ),
  unicode(
    "ucd/dev",
    "DerivedCoreProperties.txt",
    "09c928886a178fcafd93c29e4bd59073a058e5a100b716d425cb563ab50f68c9",
  ),
  unicode(
    "ucd/dev",
    "NormalizationTest.txt",
    "25a50d816764b04abfb4a646d3eb2b2a803284c3873d9a06757b94fe4513dde3",
  ),
  unicode(
    "ucd/dev/extracted",
    "DerivedBidiClass.txt",
    "d9e23222522551348ea1ccfbb4f62efbf98982afb95840f8959c08ed992c5607",
  ),
  unicode(
    "ucd/dev/extracted",
    "DerivedJoiningType.txt",
    "e2408ff2c92b175b0f7bf62c989bbb54c7b077528fe31f8d69b96fa09e7d61ed",
  ),
  unicode(
    "ucd/dev",
    "DerivedAge.txt",
    "58b04334e3a31f9612694bbc3f6bff4a302b7d424565bca9c47e30aa74f8dbac",
  ),
  unicode(
    "ucd/dev",
    "PropertyValueAliases.txt",
    "06c4c8eaf7b0bf34abe73b113da1215bd784ac254d4c223600b90267caa4bbbd",
  ),
  unicode(
    "ucd/dev",
    "Scripts.txt",
    "0071fd81b6aeae25f6e8bce8efec3066a6476a91b49bdb2f52dc76e817862a6a",
  ),
  unicode(
    "ucd/dev",
    "ScriptExtensions.txt",
    "5c9d34a922f687726f2a8bcf57d49f905987e51f1b21b58c95a00fbe255cec23",
  ),
  unicode(
    "security/dev",
    "IdentifierStatus.txt",
    "5863c7d99ca18f213c41c7318aa5528bebfb6d32ec0f1d5944e37192c119aebd",
  ),
  unicode(
    "security/dev",
    "confusables.txt",
    "6ed3ee967c9dfdf6677d563c9985182fbc50a2efb7d6059cd57b2e2ce18f5b92",
  ),
];
