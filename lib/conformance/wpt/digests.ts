// Written by `npm run data -- --pin` and `npm run tables`. Do not edit.

/** The SHA-256 digest of each data file, by its owner, repository, commit and path on GitHub. */
export const DIGESTS: Record<string, string | undefined> = {
  "web-platform-tests/wpt/666eb5b96c132e900373bd2c06f4f67f766b8fb0/url/resources/urltestdata.json":
    "355c9f1e5f34aae66ba8adfabf3c853f5cd30ea22964ef7a53eb292e7975d81e",
  "web-platform-tests/wpt/666eb5b96c132e900373bd2c06f4f67f766b8fb0/url/resources/urltestdata-javascript-only.json":
    "74eaf2f3b8246b1fe44c388e3ecf8eb8442e01f229418b634acecb9595caddfa",
  "web-platform-tests/wpt/666eb5b96c132e900373bd2c06f4f67f766b8fb0/url/resources/setters_tests.json":
    "53897bd1c296d8a44c0d62cdd3ab11599dacb3a2162ef6d65037aa7ec61c530d",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/idna/dev/IdnaMappingTable.txt":
    "a03b1eb38032268c696406a83f0972d6a815acd2c8d4151d42ec0fda70ffced1",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/idna/dev/IdnaTestV2.txt":
    "0236b75c5b20dfd857b3b5cf75509887959d6ab00d6c7bda9b7dc3df518c1fde",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/ucd/dev/UnicodeData.txt":
    "0736451de439ae7baf1425136617da495e09ee5afbe6e394374db7009ea08950",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/ucd/dev/CompositionExclusions.txt":
    "c759b100e9ae8960ae6b50fc5765950a7581fd9f30d4ef95f68f25a6d97e818e",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/ucd/dev/DerivedCoreProperties.txt":
    "09c928886a178fcafd93c29e4bd59073a058e5a100b716d425cb563ab50f68c9",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/ucd/dev/NormalizationTest.txt":
    "25a50d816764b04abfb4a646d3eb2b2a803284c3873d9a06757b94fe4513dde3",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/ucd/dev/extracted/DerivedBidiClass.txt":
    "d9e23222522551348ea1ccfbb4f62efbf98982afb95840f8959c08ed992c5607",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/ucd/dev/extracted/DerivedJoiningType.txt":
    "e2408ff2c92b175b0f7bf62c989bbb54c7b077528fe31f8d69b96fa09e7d61ed",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/ucd/dev/DerivedAge.txt":
    "58b04334e3a31f9612694bbc3f6bff4a302b7d424565bca9c47e30aa74f8dbac",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/ucd/dev/PropertyValueAliases.txt":
    "06c4c8eaf7b0bf34abe73b113da1215bd784ac254d4c223600b90267caa4bbbd",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/ucd/dev/Scripts.txt":
    "0071fd81b6aeae25f6e8bce8efec3066a6476a91b49bdb2f52dc76e817862a6a",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/ucd/dev/ScriptExtensions.txt":
    "5c9d34a922f687726f2a8bcf57d49f905987e51f1b21b58c95a00fbe255cec23",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/security/dev/IdentifierStatus.txt":
    "5863c7d99ca18f213c41c7318aa5528bebfb6d32ec0f1d5944e37192c119aebd",
  "unicode-org/unicodetools/2c1309ab2/unicodetools/data/security/dev/confusables.txt":
    "6ed3ee967c9dfdf6677d563c9985182fbc50a2efb7d6059cd57b2e2ce18f5b92",
};
