// The scripts that get the data, in a copy of the checkout with a server in place of GitHub.

import assert from "node:assert/strict";
import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { run, temporaryFolder } from "../../scripts/support/run.mjs";
import { digestOf, ROOT, SOURCES, WPT_SOURCES } from "../../scripts/support/test-data.mjs";
import { DATA, describeWithData } from "../support/data.mjs";
import { serve } from "../support/server.mjs";

describeWithData("the scripts for the data", () => {
  let checkout, server, isUp;

  before(async () => {
    server = await serve((request, response) => {
      const { file } = SOURCES.find((each) => basename(each.file) === basename(request.url));
      if (isUp) response.end(readFileSync(join(DATA, file)));
      else response.writeHead(503).end();
    });
  });
  after(() => server.close());

  beforeEach(() => {
    isUp = true;
    checkout = join(temporaryFolder(), "checkout");
    for (const folder of ["build", "lib", "scripts", "spec-tests/support"])
      cpSync(join(ROOT, folder), join(checkout, folder), { recursive: true });
  });

  const node = (...args) =>
    run(process.execPath, args, {
      cwd: checkout,
      env: { CI: "", URL_TEST_DATA: "", URL_TEST_DATA_MIRROR: server.origin },
    });
  const read = (file) => readFileSync(join(checkout, file), "utf8");

  it("pass over a copy that is not the pinned one", async () => {
    const shared = join(checkout, "../shared");
    for (const { file } of SOURCES) cpSync(join(DATA, file), join(shared, file));
    assert.match((await node("scripts/fetch-test-data.mjs")).stdout, /shared$/m);
    appendFileSync(join(shared, "unicode/Scripts.txt"), "\n");
    assert.match((await node("scripts/fetch-test-data.mjs")).stdout, /url-test-data$/m);
  });

  it("record the digest of each of WPT's files", async () => {
    await node("scripts/fetch-test-data.mjs", "--pin");
    const digests = read("lib/conformance/wpt/digests.ts");
    for (const source of WPT_SOURCES)
      assert(digests.includes(`"${source.upstream}":\n    "${digestOf(DATA, source)}"`));
  });

  it("write no table from the files of another version of Unicode", async () => {
    const pin = read("build/lib/versions.js").replace(/version: ".*?"/, 'version: "99.0.0"');
    writeFileSync(join(checkout, "build/lib/versions.js"), pin);
    writeFileSync(join(checkout, "lib/idna/tables.generated.ts"), "untouched");
    const { status, stderr } = await node("scripts/generate-tables.mjs");
    assert.match(stderr, /IdnaMappingTable\.txt is of Unicode [\d.]+, but .* names 99\.0\.0\n$/);
    assert.deepEqual([status, read("lib/idna/tables.generated.ts")], [1, "untouched"]);
  });

  it("let the tests pass without it, and those say in one line what they skipped", async () => {
    isUp = false;
    assert.equal((await node("scripts/fetch-test-data.mjs")).status, 1);
    assert.equal((await node("scripts/fetch-test-data.mjs", "--optional")).status, 0);

    writeFileSync(
      join(checkout, "a.test.mjs"),
      `import { describeWithData } from "./spec-tests/support/data.mjs";
      import { describeWith } from "./spec-tests/support/describe-with.mjs";
      describeWithData("WPT", () => {});
      describeWith(undefined, "MuJS", () => {});`,
    );
    const mocha = join(ROOT, "node_modules/mocha/bin/mocha.js");
    const { status, stderr } = await node(
      mocha,
      "-r",
      "./spec-tests/support/data.mjs",
      "a.test.mjs",
    );
    assert.match(
      stderr,
      /^Skipped: WPT \(no WPT or Unicode data.*\); MuJS \(not installed.*\)\.\n$/,
    );
    assert.equal(status, 0);
  });
});
