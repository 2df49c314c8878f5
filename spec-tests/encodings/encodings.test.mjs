import assert from "node:assert/strict";
import { parseURL } from "evergreen-url";
import "evergreen-url/encodings";
import oracle from "whatwg-url";
import { generateAbsoluteURL } from "../../build/lib/conformance/diff/generate.js";
import { describeWithData, readWPTCases } from "../support/data.mjs";
import { repeat, same } from "../support/seeded.mjs";

describeWithData("WPT's percent-encoding.json", () => {
  it("passes: the query is in the encoding, and the fragment in UTF-8", () => {
    let count = 0;
    for (const { input, output } of readWPTCases("percent-encoding.json")) {
      for (const [encoding, expected] of Object.entries(output)) {
        const url = parseURL(`https://h.test/?${input}#${input}`, { encoding });
        same([url.query, url.fragment], [expected, output["utf-8"]], [input, encoding]);
        count++;
      }
    }
    assert(count >= 16);
  });
});

describe("/encodings", () => {
  it("agrees with whatwg-url (seeded)", () => {
    repeat(3000, (random) => {
      const input = `${generateAbsoluteURL(random)}?'é≡¥`.toWellFormed();
      const options = {
        encoding: random.pick(["latin1", "Shift_JIS", "iso-2022-jp", "gb18030", "big5", "euc-kr"]),
      };
      same(parseURL(input, options), oracle.parseURL(input, options), [input, options]);
    });
  });

  it("writes UTF-8 for the encodings that cannot be output", () => {
    for (const encoding of ["utf-16", "UTF-16BE", "iso-2022-kr"])
      assert.equal(parseURL("https://h/?é", { encoding }).query, "%C3%A9");
  });

  it("names an unknown label", () => {
    assert.throws(
      () => parseURL("https://h/", { encoding: "klingon" }),
      /"klingon" is not the label/,
    );
  });
});
