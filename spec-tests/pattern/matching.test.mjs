// The edges of the matcher. matching.slow.test.mjs holds it to the standard's regular expression.

import assert from "node:assert/strict";
import { URLPattern } from "evergreen-url/pattern";

describe("URLPattern's matcher", () => {
  it("takes a pattern of 20,000 parts", () => {
    const pattern = new URLPattern({
      pathname: Array.from({ length: 20_000 }, (_, i) => `/:g${i}?`).join(""),
    });
    const { groups } = pattern.exec({ pathname: "/a".repeat(19_999) }).pathname;
    assert.deepEqual([groups.g19998, groups.g19999], ["a", undefined]);
  });

  it("sees what is not ASCII only as percent-encoded bytes", () => {
    const groupsOf = (pathname, input, options) =>
      new URLPattern({ pathname }, options).exec({ pathname: input })?.pathname.groups;
    assert.deepEqual(groupsOf("/:a:b", "/💩"), { a: "%", b: "F0%9F%92%A9" });
    assert.deepEqual(groupsOf("/%c3%a9", "/é", { ignoreCase: true }), {});
    assert.equal(groupsOf("/É", "/é", { ignoreCase: true }), undefined);
    assert.equal(groupsOf("/k", "/\u212a", { ignoreCase: true }), undefined);
  });
});
