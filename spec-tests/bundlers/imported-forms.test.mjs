// What docs/install.md says of our imported URLSearchParams, where the host's class stays the global.

import assert from "node:assert/strict";
import { URLSearchParams } from "../../dist/index.import.mjs";
import { installed } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { echo, serve } from "../support/server.mjs";

describeWith(installed("got"), "an imported form", () => {
  const params = new URLSearchParams({ a: "1 &" });
  let server;
  before(async () => (server = await serve(echo)));
  after(() => server.close());

  it("is plain text to the host's fetch, until it is copied to the host's class", async () => {
    const post = async (body) => (await fetch(server.origin, { method: "POST", body })).json();
    assert.equal((await post(params)).type, "text/plain;charset=UTF-8");
    const { type, body } = await post(new globalThis.URLSearchParams(String(params)));
    assert.deepEqual([type, body], ["application/x-www-form-urlencoded;charset=UTF-8", "a=1+%26"]);
  });

  it("is dropped from got's searchParams, where its text is not", async () => {
    const { default: got } = await import("got");
    const sent = async (searchParams) => (await got(server.origin, { searchParams }).json()).url;
    assert.deepEqual([await sent(params), await sent(String(params))], ["/", "/?a=1+%26"]);
  });
});
