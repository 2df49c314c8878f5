// The installed package beside React Native's classes.

import assert from "node:assert/strict";
import { newProject, writeFiles } from "../../scripts/support/project.mjs";
import { bundleWithMetro } from "./bundlers.mjs";
import { ENGINES, HERMES, installed } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { evaluate } from "../engines/programs.mjs";

describeWith(
  HERMES && installed("metro") && installed("react-native"),
  "React Native's classes, bundled by Metro, on Hermes",
  () => {
    const preset = installed("@react-native/babel-preset");
    const files = {
      // This release of Hermes predates classes, so they are compiled away.
      "babel.config.js": `module.exports = { presets: [[${JSON.stringify(preset)}, { unstable_transformProfile: "default" }]] };`,
      "absent.js": "export default null;",
      // As React Native's setUpXHR.js does.
      "host.js": `
      import { polyfillGlobal } from "react-native/Libraries/Utilities/PolyfillFunctions";
      polyfillGlobal("URL", () => require("react-native/Libraries/Blob/URL").URL);
      polyfillGlobal("URLSearchParams", () => require("react-native/Libraries/Blob/URL").URLSearchParams);
      global.seen = { before: new URL("https://a.test/x@b.test/").hostname };
      require("whatwg-fetch");`,
      "index.js": `
      import "./host";
      import "evergreen-url/auto";
      import { URL as Ours } from "evergreen-url";
      import { parse } from "evergreen-url/query";

      const request = new Request(new URL("https://bücher.test"), { method: "POST", body: new URLSearchParams({ a: "1 &" }) });
      seen.after = new URL("https://a.test/x@b.test/").hostname;
      seen.shared = URL === Ours;
      seen.request = [request.url, request.headers.get("content-type"), request._bodyText];
      seen.query = parse("a=1");
      try { URL.createObjectURL({}); } catch (error) { seen.objectURL = error.message; }`,
    };

    for (const readsExports of [true, false]) {
      it(`are replaced, ${readsExports ? "with" : "without"} exports maps`, async () => {
        const cwd = await newProject();
        writeFiles(cwd, files);
        assert.deepEqual(
          await evaluate(ENGINES.Hermes, [await bundleWithMetro(cwd, readsExports)], "seen"),
          {
            before: "b.test",
            after: "a.test",
            shared: true,
            request: [
              "https://xn--bcher-kva.test/",
              "application/x-www-form-urlencoded;charset=UTF-8",
              "a=1+%26",
            ],
            query: { a: "1" },
            // React Native's own method answers, and has no native module here.
            objectURL: "Cannot create URL for blob!",
          },
        );
      });
    }
  },
);
