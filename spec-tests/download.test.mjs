import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { download } from "../build/lib/conformance/wpt/download.js";
import { cacheFolder, findTestData } from "../build/lib/conformance/wpt/test-data.js";
import { SOURCES } from "../scripts/test-data.mjs";
import { DATA, describeWithData } from "./support/data.mjs";
import { temporaryFolder } from "./support/run.mjs";
import { serve } from "./support/server.mjs";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

describe("the test data", () => {
  const environment = process.env;
  const files = { "/r/a.txt": "pinned", "/r/b.json": "[]", "/r/page.json": "<html>" };
  const pinned = { file: "unicode/a.txt", upstream: "r/a.txt", sha256: sha256("pinned") };
  let server;

  before(async () => {
    server = await serve((request, response) =>
      response.writeHead(files[request.url] ? 200 : 404).end(files[request.url]),
    );
    process.env = { ...environment, URL_TEST_DATA_MIRROR: server.origin, URL_TEST_DATA: "" };
  });
  after(() => {
    process.env = environment;
    server.close();
  });

  it("is downloaded into the layout that the tests expect", async () => {
    const folder = temporaryFolder();
    await download([pinned, { file: "wpt/b.json", upstream: "r/b.json" }], folder);
    assert.deepEqual(readdirSync(folder, { recursive: true }).sort(), [
      "unicode",
      "unicode/a.txt",
      "wpt",
      "wpt/b.json",
    ]);
    assert.equal(readFileSync(join(folder, pinned.file), "utf8"), "pinned");
  });

  for (const [source, message] of [
    [{ ...pinned, sha256: sha256("other") }, /a\.txt: its SHA-256/],
    [{ file: "c", upstream: "r/missing" }, /missing: the server answered 404/],
    [{ file: "c", upstream: "r/page.json" }, /page\.json: .*JSON/],
  ]) {
    it(`is not written at all after ${message}`, async () => {
      const folder = temporaryFolder();
      await assert.rejects(download([pinned, source], folder), message);
      assert.deepEqual(readdirSync(folder), []);
    });
  }

  it("is looked for in URL_TEST_DATA, then ../shared, then the cache", () => {
    const parent = temporaryFolder();
    const root = join(parent, "project");
    process.env.URL_TEST_DATA = join(parent, "named");
    assert.equal(findTestData(["a"], [root]), undefined);
    for (const folder of [cacheFolder(root), join(parent, "shared"), join(parent, "named")]) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, "a"), "");
      assert.equal(findTestData(["a"], [root]), folder);
    }
  });
});

describeWithData("the pinned digests", () => {
  it("are those of the data in use", () => {
    for (const source of SOURCES.filter((each) => each.sha256)) {
      assert.equal(sha256(readFileSync(join(DATA, source.file))), source.sha256, source.file);
    }
  });
});
