// The majors of whatwg-url before 17, as their clients installed them.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as main from "../../dist/index.mjs";
import { describeWith } from "../support/describe-with.mjs";
import {
  HAS_CLIENTS,
  installOverridden,
  requireFrom,
  STOCK,
} from "../../scripts/support/clients.mjs";

const CLIENTS = ["data-urls-1", "data-urls-2"];

function requireAs(client, folder) {
  return createRequire(requireFrom(folder).resolve(client));
}

function whatwgURLOf(folder, client) {
  return requireAs(client, folder)("whatwg-url/package.json").name;
}

describeWith(HAS_CLIENTS, "the main entry", () => {
  const MAJORS = {
    7: "data-urls-1",
    8: "data-urls-2",
    11: "jsdom-20",
    14: "jsdom",
    16: "jsdom-29",
  };

  for (const [major, client] of Object.entries(MAJORS)) {
    it(`has every export of whatwg-url ${major}, and from 11 on its record`, () => {
      const require = requireAs(client, STOCK);
      assert.equal(parseInt(require("whatwg-url/package.json").version), Number(major));
      const original = require("whatwg-url");
      assert.deepEqual(
        Object.keys(original).filter((name) => !(name in main)),
        [],
      );

      const older = major < 11 && { cannotBeABaseURL: true, path: ["a@b.test"] };
      assert.deepEqual(original.parseURL("mailto:a@b.test"), {
        ...main.parseURL("mailto:a@b.test"),
        ...older,
      });
    });
  }
});

describeWith(HAS_CLIENTS, "data-urls 1 and 2", () => {
  it("work under an override of every major", async () => {
    const project = await installOverridden(CLIENTS, "whatwg-url");
    const inputs = ["data:,a%20%FFé%zz#b", "data:text/html;base64,PGI%2B", "data:;base64,%", "a:b"];
    for (const client of CLIENTS) {
      const [ours, stock] = [project, STOCK].map((folder) =>
        inputs.map(requireFrom(folder)(client)).map((url) => url && [`${url.mimeType}`, url.body]),
      );
      assert.equal(whatwgURLOf(project, client), "evergreen-url");
      assert.deepEqual(ours, stock);
      assert.deepEqual(ours[1], ["text/html", Buffer.from("<b>")]);
    }
  });

  it("keep their own whatwg-url under the override that the docs give", async () => {
    const project = await installOverridden([...CLIENTS, "jsdom-20"]);
    assert.deepEqual(
      [...CLIENTS, "jsdom-20"].map((client) => whatwgURLOf(project, client)),
      ["whatwg-url", "whatwg-url", "evergreen-url"],
    );
  });
});
