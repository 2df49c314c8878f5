// The cases that `diff` asks for, and the table of the standard's changes. None of this needs a subject.

import assert from "node:assert/strict";
import { CHANGES } from "../../build/lib/conformance/clues/changes.js";
import { batteriesFor } from "../../build/lib/conformance/diff/batteries.js";
import { rightAnswer } from "../../build/lib/conformance/oracle.js";
import { toRequest } from "../../build/lib/conformance/shorthand.js";
import { traceOf } from "../../build/lib/conformance/steps/trace.js";
import { checkRequest } from "../../build/lib/conformance/subject/check-request.js";
import { judge } from "../../build/lib/conformance/subject/judge.js";
import { PARAMS_METHODS } from "../../build/lib/conformance/subject/protocol.js";
import { cli } from "../support/cli.mjs";

describe("the sequences of diff", () => {
  it("are all requests of the protocol, and use each of its methods alone and on a URL", () => {
    const batteries = [...batteriesFor({ suites: ["sequences"], seed: 1, count: 4000 })];
    const requests = batteries.flatMap((battery) => [...battery.requests]);
    requests.forEach(checkRequest);
    for (const key of ["query", "input"]) {
      const calls = requests.filter((request) => key in request).flatMap(({ calls = [] }) => calls);
      const used = new Set(calls.filter(([kind]) => kind === "params").map(([, method]) => method));
      assert.deepEqual(used, new Set(PARAMS_METHODS));
    }
  });
});

describe("a change of the standard", () => {
  for (const { commit, before, alters } of CHANGES) {
    it(`alters the cases that show it: ${commit}`, () => {
      for (const [each, old] of before) {
        const request = toRequest(each);
        const found = judge(request, rightAnswer(request), old);
        assert.ok(
          found.kind && alters({ found, trace: traceOf(request) }),
          JSON.stringify(request),
        );
      }
    });
  }
});

describe("diff --case", () => {
  it("runs a sequence", async () => {
    const request = '{"query":"b&a","calls":[["params","sort"],["params","get","a"]]}';
    assert.deepEqual(await cli(["diff", "whatwg-url", "--case", request]), {
      status: 0,
      stdout: 'passes\n  input     query "b&a", then params.sort(), then params.get("a")\n',
      stderr: "",
    });
  });

  for (const [args, message] of [
    [["a:b"], /takes a request/],
    [['{"input":"a:","set":[["path",""]]}'], /its "set" is not as the protocol has it/],
    [['{"query":"","base":"a:"}'], /"base" does not go with "query"/],
    [['{"input":"a:"}', "--seed=2"], /--seed does not go with --case/],
  ]) {
    it(`refuses ${args.join(" ")}`, async () => {
      const { status, stderr } = await cli(["diff", "whatwg-url", "--case", ...args]);
      assert.equal(status, 2);
      assert.match(stderr, message);
    });
  }
});
