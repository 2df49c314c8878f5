import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { download, findOrDownload } from "../../build/lib/conformance/wpt/download.js";
import { hostTests } from "../../build/lib/conformance/wpt/formats.js";
import { cacheFolder, findTestData } from "../../build/lib/conformance/wpt/test-data.js";
import { SOURCES } from "../../scripts/support/test-data.mjs";
import { DATA, describeWithData } from "../support/data.mjs";
import { writeFiles } from "../../scripts/support/project.mjs";
import { inNewProcess, temporaryFolder } from "../../scripts/support/run.mjs";
import { serve } from "../support/server.mjs";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

const HOSTS = '["A comment", {"input": "A", "output": "a"}]';
const RATE_LIMITED = '{"message":"rate limited"}';

const ROUTES = {
  "/pinned": (response) => response.end("pinned"),
  "/hosts": (response) => response.end(HOSTS),
  "/page": (response) => response.end("<html>"),
  "/limited": (response) => response.end(RATE_LIMITED),
  "/empty": (response) => response.end("[]"),
  "/other": (response) => response.end('[{"input": "a"}]'),
  "/huge": (response) => response.end(Buffer.alloc(2 ** 25 + 1)),
  "/cut": (response) => response.write("[", () => response.destroy()),
  "/silent": () => {},
  "/stalled": (response) => response.write("["),
  async "/slow"(response) {
    for (const character of HOSTS) {
      response.write(character);
      await sleep(40);
    }
    response.end();
  },
};

const pinned = { file: "unicode/a.txt", upstream: "pinned", sha256: sha256("pinned") };
const hosts = (upstream = "hosts") => ({ file: "wpt/b.json", upstream, format: hostTests });

describe("the test data", () => {
  const environment = process.env;
  let server;

  before(async () => {
    server = await serve(({ url }, response) =>
      url in ROUTES ? ROUTES[url](response) : response.writeHead(404).end(),
    );
  });
  beforeEach(() => {
    process.env = { PATH: environment.PATH, URL_TEST_DATA_MIRROR: server.origin };
  });
  after(() => {
    process.env = environment;
    server.close();
  });

  describe("when it is downloaded", () => {
    it("takes the layout that the tests expect", async () => {
      const folder = temporaryFolder();
      await download([pinned, hosts()], folder);
      assert.deepEqual(readdirSync(folder, { recursive: true }).sort(), [
        "unicode",
        "unicode/a.txt",
        "wpt",
        "wpt/b.json",
      ]);
      assert.equal(readFileSync(join(folder, pinned.file), "utf8"), "pinned");
    });

    for (const [source, message, silenceLimit] of [
      [{ ...pinned, sha256: sha256("other") }, /pinned: its SHA-256/],
      [hosts("missing"), /missing: the server answered 404/],
      [hosts("page"), /page: .*JSON/],
      [hosts("limited"), /limited: it is not a list of tests/],
      [hosts("empty"), /empty: it holds no tests/],
      [hosts("other"), /other: its test 1 is not in WPT's format/],
      [hosts("huge"), /huge: it is larger than 32 MiB/],
      [hosts("cut"), /cut: other side closed/],
      [hosts("silent"), /silent: the server sent nothing for 0.5 s/, 500],
      [hosts("stalled"), /stalled: the server sent nothing for 0.5 s/, 500],
    ]) {
      it(`is not written at all after ${message}`, async () => {
        const folder = temporaryFolder();
        await assert.rejects(download([pinned, source], folder, silenceLimit), message);
        assert.deepEqual(readdirSync(folder), []);
      });
    }

    it("has a digest or a format for every file, which refuses an error message", async () => {
      for (const source of SOURCES) {
        await assert.rejects(
          download([{ ...source, upstream: "limited" }], temporaryFolder()),
          /SHA-256|not a list of tests/,
        );
      }
    });

    it("may take longer in all than the limit on silence", async () => {
      const folder = temporaryFolder();
      await download([hosts("slow")], folder, 1000);
      assert.equal(readFileSync(join(folder, "wpt/b.json"), "utf8"), HOSTS);
    });

    it("names a mirror that is no URL", async () => {
      process.env.URL_TEST_DATA_MIRROR = "mirror";
      await assert.rejects(
        download([pinned], temporaryFolder()),
        /URL_TEST_DATA_MIRROR is "mirror"/,
      );
    });

    it("says on failure what it takes to use a proxy that is set", async () => {
      process.env.HTTP_PROXY = server.origin;
      await assert.rejects(
        download([hosts("cut")], temporaryFolder()),
        /HTTP_PROXY is used only with NODE_USE_ENV_PROXY=1/,
      );
    });

    it("goes through the proxy under NODE_USE_ENV_PROXY, from Node 24", async function () {
      if (parseInt(process.versions.node) < 24) this.skip();
      let uses = 0;
      const proxy = createServer((request, response) => {
        uses++;
        ROUTES[new URL(request.url).pathname](response);
      });
      proxy.on("connect", (_request, socket) => {
        uses++;
        socket.on("error", () => {}).write("HTTP/1.1 200 OK\r\n\r\n");
        socket.pipe(connect(new URL(server.origin).port, "127.0.0.1")).pipe(socket);
      });
      await once(proxy.listen(0, "127.0.0.1"), "listening");
      const folder = temporaryFolder();
      await inNewProcess(
        async ([source, folder]) => {
          const { download } = await import("./build/lib/conformance/wpt/download.js");
          return download([source], folder).then(() => null);
        },
        [pinned, folder],
        {
          env: { NODE_USE_ENV_PROXY: "1", HTTP_PROXY: `http://127.0.0.1:${proxy.address().port}` },
        },
      ).finally(() => proxy.close());
      assert.deepEqual([uses, readFileSync(join(folder, pinned.file), "utf8")], [1, "pinned"]);
    });
  });

  describe("when it is looked for", () => {
    let root, shared, named;
    const find = () => findTestData([hosts()], [root]);
    const fill = (folder, text) => writeFiles(folder, { "wpt/b.json": text });

    beforeEach(() => {
      const parent = temporaryFolder();
      [root, shared, named] = ["project", "shared", "named"].map((name) => join(parent, name));
    });

    it("is taken from URL_TEST_DATA, or else ../shared, or else the cache", () => {
      assert.equal(find(), undefined);
      for (const folder of [cacheFolder(root), shared]) {
        fill(folder, HOSTS);
        assert.equal(find(), folder);
      }
      fill(named, HOSTS);
      process.env.URL_TEST_DATA = named;
      assert.equal(find(), named);
    });

    it("is taken from nowhere else when URL_TEST_DATA is wrong", async () => {
      fill(shared, HOSTS);
      process.env.URL_TEST_DATA = named;
      for (const [files, message] of [
        [{}, /URL_TEST_DATA names ".*named", which does not exist/],
        [{ other: "" }, /URL_TEST_DATA names ".*named", which lacks wpt\/b\.json/],
        [{ "wpt/b.json": RATE_LIMITED }, /URL_TEST_DATA .* bad file.*b\.json: it is not a list/],
      ]) {
        writeFiles(named, files);
        assert.throws(find, message);
        await assert.rejects(findOrDownload([hosts()], [root]), message);
      }
    });

    it("names a bad file in the cache, and a download replaces it", async () => {
      fill(cacheFolder(root), RATE_LIMITED);
      assert.throws(find, /url-test-data.wpt.b\.json: it is not a list of tests/);
      assert.equal(await findOrDownload([hosts()], [root]), cacheFolder(root));
      assert.equal(find(), cacheFolder(root));
    });

    it("names a bad file in ../shared, and a download leaves that as it is", async () => {
      fill(shared, "<html>");
      assert.throws(find, /shared.wpt.b\.json: .*JSON/);
      await findOrDownload([hosts()], [root]);
      assert.equal(find(), cacheFolder(root));
      assert.equal(readFileSync(join(shared, "wpt/b.json"), "utf8"), "<html>");
    });
  });
});

describeWithData("the pinned digests", () => {
  it("are those of the data in use", () => {
    for (const source of SOURCES.filter((each) => each.sha256)) {
      assert.equal(sha256(readFileSync(join(DATA, source.file))), source.sha256, source.file);
    }
  });
});
