// A user's tests, which pass with whatwg-url, go on passing under the override.

import assert from "node:assert/strict";
import { symlinkSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describeWith } from "../support/describe-with.mjs";
import { writeFiles } from "../../scripts/support/project.mjs";
import { run, temporaryFolder } from "../../scripts/support/run.mjs";
import { HAS_CLIENTS, installOverridden, STOCK } from "../../scripts/support/clients.mjs";

/** `mock` is the runner's `jest` or `vi`. */
function userTests(mock) {
  /* global document, expect, history, location, window */
  test("the parser is the one that was meant", () => {
    let code;
    try {
      new window.URL("x");
    } catch (error) {
      code = error.code;
    }
    expect(code === "ERR_INVALID_URL").toBe(process.env.OVERRIDDEN === "true");
  });

  test("links and history", () => {
    document.body.innerHTML = '<a href="a/../b c?d=é">';
    history.pushState(null, "", document.links[0].href);
    expect(location.pathname + location.search).toBe("/b%20c?d=%C3%A9");
  });

  test("equality", () => {
    expect(new URL("HTTPS://bücher.test")).toStrictEqual(new URL("https://xn--bcher-kva.test/"));
    expect(new URL("a:b")).not.toEqual(new URL("a:c"));
    expect(new URLSearchParams("b=1")).toStrictEqual(new URLSearchParams({ b: "1" }));
    expect(new URLSearchParams("b=1")).not.toEqual(new URLSearchParams("b=2"));
    expect(() => new URL("x")).toThrow("Invalid URL");
  });

  test("snapshots", () => {
    const url = new URL("https://a.test/?b=1");
    // Which of these hold depends on the runner's realm, and must not depend on the override.
    const realms = [url instanceof Object, url.searchParams.getAll("b") instanceof Array];
    try {
      new URL("x");
    } catch (error) {
      realms.push(error instanceof TypeError);
    }
    expect({
      url,
      params: url.searchParams,
      pairs: [...url.searchParams],
      realms,
    }).toMatchSnapshot();
  });

  test("stubs", () => {
    URL.createObjectURL = mock.fn(() => "blob:stub");
    const get = mock.spyOn(URLSearchParams.prototype, "get").mockReturnValue("stub");
    const host = mock.spyOn(URL.prototype, "host", "get").mockReturnValue("stub");
    const url = new URL("https://a.test/?b=1");
    expect([URL.createObjectURL(), url.searchParams.get("b"), url.host]).toEqual([
      "blob:stub",
      "stub",
      "stub",
    ]);
    get.mockRestore();
    host.mockRestore();
    expect([url.searchParams.get("b"), url.host]).toEqual(["1", "a.test"]);
  });
}

/** `write` lets the runner write its snapshots, and `check` makes it fail for one that is missing. */
const RUNNERS = {
  Jest: {
    mock: "jest",
    command: "jest/bin/jest.js --env=jsdom --no-watchman --no-cache --transform={}",
    write: "--updateSnapshot",
    check: "--ci",
  },
  Vitest: {
    mock: "vi",
    command: "vitest/vitest.mjs run --environment=jsdom --globals --no-cache",
    write: "--update",
    check: "--update=false",
  },
};

describeWith(HAS_CLIENTS, "under the override", () => {
  let project;
  before(async () => {
    project = await installOverridden(["jest", "jest-environment-jsdom", "jsdom", "vitest"]);
  });

  for (const [title, { mock, command, write, check }] of Object.entries(RUNNERS)) {
    it(`${title} passes the tests, and matches the snapshots, that were written with whatwg-url`, async () => {
      const cwd = temporaryFolder();
      writeFiles(cwd, { "package.json": "{}", "url.test.js": `(${userTests})(${mock});` });
      const [program, ...args] = command.split(" ");

      async function assertPasses(installation, flag) {
        const modules = join(cwd, "node_modules");
        symlinkSync(join(installation, "node_modules"), modules, "junction");
        const { status, stdout, stderr } = await run(
          process.execPath,
          [join(modules, program), ...args, flag],
          { cwd, env: { CI: "true", OVERRIDDEN: String(installation === project) } },
        );
        unlinkSync(modules);
        const report = stripVTControlCharacters(stdout + stderr);
        assert.equal(status, 0, report);
        assert.match(report, /Tests:? +5 passed/);
        assert.doesNotMatch(report, /warn|deprecat/i);
      }

      await assertPasses(STOCK, write);
      await assertPasses(project, check);
    });
  }
});
