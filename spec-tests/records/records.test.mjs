// whatwg-url's other exports. Their results are compared in differential.test.mjs.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as esm from "evergreen-url";
import { domainToASCII, domainToUnicode, toASCII } from "evergreen-url/idna";
import oracle from "whatwg-url";
import { inNewProcess } from "../../scripts/support/run.mjs";

const cjs = createRequire(import.meta.url)("evergreen-url");

const shapeOf = (library) =>
  Object.fromEntries(
    Object.entries(library).map(([name, value]) => [name, [typeof value, value.length]]),
  );

describe("the main entry", () => {
  it("has whatwg-url's exports, and the percentDecode of its older majors", () => {
    const { default: defaultExport, ...named } = esm;
    for (const library of [cjs, named, defaultExport])
      assert.deepEqual(
        shapeOf(library),
        shapeOf({ ...oracle, percentDecode: oracle.percentDecodeBytes }),
      );
  });

  it("sets credentials on a record", () => {
    const url = esm.parseURL("https://h.test/");
    esm.setTheUsername(url, "a@b");
    esm.setThePassword(url, "é:");
    assert.equal(esm.serializeURL(url), "https://a%40b:%C3%A9%3A@h.test/");
  });

  it("does not share a path with the base", () => {
    const baseURL = esm.parseURL("https://h.test/a");
    esm.parseURL("#f", { baseURL }).path.push("b");
    assert.deepEqual(baseURL.path, ["a"]);
  });

  it("keeps a host that the caller gave a record, though it only looks like an address", () => {
    const url = { ...esm.parseURL("a://h/"), host: "[x]" };
    assert.equal(esm.basicURLParse("8", { url, stateOverride: "port" }).host, "[x]");
  });

  it("percent-decodes bytes", () => {
    assert.deepEqual(
      esm.percentDecodeBytes(Buffer.from("%25%s%1G%ff%4")),
      Uint8Array.from(Buffer.from("%%s%1G\xff%4", "latin1")),
    );
  });

  it("names an unknown state override", () => {
    assert.throws(
      () => esm.basicURLParse("", { stateOverride: "hosts" }),
      /"hosts" is not a state/,
    );
  });

  it("takes UTF-8 by any label, and says what a legacy label needs", async () => {
    // Another suite loads /encodings into this process.
    const parse = (encoding) =>
      inNewProcess((options) => require("evergreen-url").parseURL("https://h/?é", options).query, {
        encoding,
      });
    assert.equal(await parse(" UTF8 "), "%C3%A9");
    await assert.rejects(parse("latin1"), /"latin1".*import "evergreen-url\/encodings"/);
  });
});

describe("/idna", () => {
  it("has the standard's domain parser", () => {
    const results = ["Faß.test", "XN--0.test", "a_b", "a b", "\u00ad", "a\u200d"].map((domain) => [
      domainToASCII(domain),
      domainToASCII(domain, true),
    ]);
    assert.deepEqual(results, [
      ["xn--fa-hia.test", "xn--fa-hia.test"],
      ["xn--0.test", null],
      ["a_b", null],
      [null, null],
      [null, null],
      [null, null],
    ]);
  });

  it("has the standard's domain to Unicode", () => {
    assert.equal(domainToUnicode("xn--fa-hia.test"), "faß.test");
    assert.equal(domainToUnicode("xn--8i7caa.xn--fa-hia"), "xn--8i7caa.xn--fa-hia");
  });

  it("refuses what is not a string", () => {
    assert.throws(() => toASCII(undefined), /must be a string, not undefined/);
    assert.throws(() => toASCII(null), /must be a string, not null/);
  });
});
