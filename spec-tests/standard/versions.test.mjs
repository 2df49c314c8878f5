// Holds each mention of a version to the one place where it is set.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PARSE_SOURCES, UNICODE_SOURCES } from "../../build/lib/conformance/wpt/sources.js";
import { STANDARDS, UNICODE, WPT_COMMIT } from "../../build/lib/versions.js";
import { listFiles } from "../../scripts/support/checkout.mjs";
import { ROOT } from "../../scripts/support/test-data.mjs";
import { PAGES } from "../docs/examples.mjs";

/** Each match of `pattern` in the docs whose first group is not the start of `version`. */
function disagreements(pattern, version) {
  return PAGES.flatMap(({ page, text }) =>
    [...text.replace(/\s+/g, " ").matchAll(pattern)]
      .filter(([, mention]) => !version.startsWith(mention))
      .map(([words]) => `${page}: ${words}`),
  );
}

describe("the package's version", () => {
  it("is the one in each name of its tarball", () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    assert.deepEqual(disagreements(/evergreen-url-(\d[^ ]*)\.tgz/g, version), []);
  });
});

describe("the versions that we follow", () => {
  for (const [repository, commit] of [
    ...Object.entries(STANDARDS).map(([name, each]) => [`whatwg/${name}`, each]),
    ["web-platform-tests/wpt", WPT_COMMIT],
  ]) {
    it(`include the commit of ${repository} that the docs name, if they name one`, () => {
      const mention = new RegExp(`\`([0-9a-f]{7,40})\` of ${repository}\\b`, "g");
      assert.deepEqual(disagreements(mention, commit), []);
    });
  }

  it("include the Unicode that the docs say we have", () => {
    // Other mentions are of what a certain version added, and stay true.
    const mention = /(?:for|own|follows?) Unicode (\d+(?:\.\d+)*)/g;
    assert.deepEqual(disagreements(mention, UNICODE.version), []);
    assert.notDeepEqual(disagreements(mention, "0"), []);
  });

  it("include the Unicode of each table", () => {
    const versions = listFiles(ROOT)
      .filter((file) => file.endsWith(".generated.ts"))
      .map((file) => /Unicode ([\d.]+)\./.exec(readFileSync(join(ROOT, file), "utf8"))[1]);
    assert.deepEqual([...new Set(versions)], [UNICODE.version], "Run `npm run tables`");
  });

  it("have had their digests recorded", () => {
    const hasDigest = ({ sha256 }) => sha256 !== undefined;
    assert(UNICODE_SOURCES.every(hasDigest), "Run `npm run tables`");
    assert(PARSE_SOURCES.every(hasDigest), "Run `npm run data -- --pin`");
  });
});
