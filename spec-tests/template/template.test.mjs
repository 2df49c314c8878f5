import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as ours from "evergreen-url";
import { url } from "evergreen-url/template";
import oracle from "whatwg-url";
import { describeLaws } from "./describe-laws.mjs";

const base = (href) => new URL(href);
const params = (init) => new URLSearchParams(init);
const title = (action) => String(action).replace(/^\(\) =>\s*/, "");

describeLaws(2000);

describe("the tag url", () => {
  for (const [action, result] of [
    [
      () => url`https://api.test/users/${"a/b"}/posts?q=${"x&y"}`,
      "https://api.test/users/a%2Fb/posts?q=x%26y",
    ],
    [() => url`HTTPS://H.test/a b/../é?${"a"}= #`, "HTTPS://H.test/a b/../é?a= #"],
    [() => url``, ""],
    [
      () => url`/${" !\"#$%&'()*+,/:;<=>?@[\\]^_`{|}~"}`,
      "/%20!%22%23%24%25%26'()*%2B%2C%2F%3A%3B%3C%3D%3E%3F%40%5B%5C%5D%5E_%60%7B%7C%7D~",
    ],
    [
      () => url`/${0}/${-1.5}/${1e21}/${10n ** 20n}/${false}`,
      "/0/-1.5/1e%2B21/100000000000000000000/false",
    ],
    [() => url`/${"..."}/${".."}.json/a${""}/${"%2e"}`, "/.../...json/a/%252e"],
    [() => url`/v${["1", "a/b", ""]}.json`, "/v1/a%2Fb/.json"],
    [() => url`../${"a:b"}`, "../a%3Ab"],
    [
      () => url`//${"a@b"}:${""}@${"eu-1"}.api${""}.example.com:${8443}`,
      "//a%40b:@eu-1.api.example.com:8443",
    ],
    [() => url`https://${"a"}.example/`, "https://a.example/"],
    [() => url`HTTPS://${"a"}.EXAMPLE/`, "HTTPS://a.EXAMPLE/"],
    [() => url`http://${"A"}.localhost:80${80}`, "http://A.localhost:8080"],
    [() => url`http://[::1]:${0}/`, "http://[::1]:0/"],
    [() => url`https://bücher.example/${"é"}`, "https://bücher.example/%C3%A9"],
    [() => url`mailto:${"a?b"}@h.test?subject=${"a b"}`, "mailto:a%3Fb@h.test?subject=a%20b"],
    [() => url`file:///${["C:", "a"]}`, "file:///C%3A/a"],
    [() => url`?${""}=${""}&${".."}#${""}`, "?=&..#"],
    [() => url`?a=${base("https://h/?b#c")}#${base("a:b")}`, "?a=https%3A%2F%2Fh%2F%3Fb%23c#a%3Ab"],
    [() => url`?${params("a=1 2&b")}&c&${params("d=%23")}#e`, "?a=1+2&b=&c&d=%23#e"],
    [() => url`/a?${params()}`, "/a?"],
    [() => url`${base("https://h/v1")}/${1}`, "https://h/v1/1"],
    [() => url`${base("https://h/v1/")}//${1}`, "https://h/v1/1"],
    [() => url`${base("https://h/v1")}${1}`, "https://h/v1/1"],
    [() => url`${base("https://h/v1")}?a=${1}`, "https://h/v1?a=1"],
    [() => url`${base("https://h/v1/")}`, "https://h/v1/"],
    [() => url`${base("https://h")}@${"evil.test"}`, "https://h/@evil.test"],
    [() => url`${base("app://")}${"a"}`, "app:///a"],
    [() => url`${base("app:/")}//${"a"}`, "app:/a"],
  ]) {
    it(`writes ${title(action)}`, () => assert.equal(action(), result));
  }

  const SEGMENT = /segment empty, "\." or "\.\."/;
  const DOMAIN = /in the host, but not under an ASCII domain/;
  const TYPE = /must be a string, a finite number, a bigint or a boolean/;
  for (const [action, number, reason] of [
    [() => url`/users/${".."}/posts`, 1, SEGMENT],
    [() => url`/${"a"}/${""}`, 2, SEGMENT],
    [() => url`/${""}/evil.test`, 1, SEGMENT],
    [() => url`/${"."}${"."}?a`, 2, SEGMENT],
    [() => url`/%2E${"."}`, 1, SEGMENT],
    [() => url`/a\\${"."}\n. `, 1, SEGMENT],
    [() => url`/a/.. ${""}`, 1, SEGMENT],
    [() => url`/${["a", "..", "b"]}`, 1, SEGMENT],
    [() => url`app:${""}//evil.test`, 1, SEGMENT],
    [() => url`/a${[]}`, 1, /is an empty array/],
    [() => url`/${"a"}/../b`, 1, /before a "\.\."/],
    [() => url`/${"a"}/%2E%2E/b`, 1, /before a "\.\."/],
    [() => url`/100%${"41"}`, 1, /stray "%"/],
    [() => url`?a=%4${"1"}`, 1, /stray "%"/],
    [() => url`/${"\ud83d"}${"\udca9"}`, 1, /lone surrogate/],
    [() => url`${"https://h"}/a`, 1, /wrap it in new URL/],
    [() => url` ${""}/a`, 1, /wrap it in new URL/],
    [() => url`${{ href: "https://h/" }}/a`, 1, /must be a URL object/],
    [() => url`${base("https://h/?")}/a`, 1, /a base with a query, a fragment/],
    [() => url`${base("https://h/#a")}`, 1, /a base with a query, a fragment/],
    [() => url`${base("mailto:a")}/a`, 1, /opaque path/],
    [() => url`http${"s"}://h`, 1, /in the scheme/],
    [() => url` Java\nScript:f("${"a"}")`, 1, /in a JavaScript: URL/],
    [() => url`data:,a#${"a"}`, 1, /in a data: URL/],
    [() => url`blob:https://${"a"}/b`, 1, /in a blob: URL/],
    [() => url`https://${"u"}@${"localhost"}/`, 2, DOMAIN],
    [() => url`https://example.com${"pany"}`, 1, DOMAIN],
    [() => url`https://${"a"}.${"evil"}.com.`, 1, DOMAIN],
    [() => url`https://${"evil"}example.com`, 1, DOMAIN],
    [() => url`https:/${"a"}`, 1, DOMAIN],
    [() => url`/\\${"a"}`, 1, DOMAIN],
    [() => url`http://10.${0}.0.1`, 1, DOMAIN],
    [() => url`http://[::${1}]`, 1, DOMAIN],
    [() => url`http://[::1]${"a"}`, 1, DOMAIN],
    [() => url`http://${"a"}.bücher.example`, 1, DOMAIN],
    [() => url`https://${"a.b"}.api.test`, 1, /ASCII letters, digits or hyphens/],
    [() => url`https://${"\u212a"}.api.test`, 1, /ASCII letters, digits or hyphens/],
    [() => url`https://${""}.api.test`, 1, /label or a parameter empty/],
    [() => url`https://h:${"1@evil.test"}`, 1, /port/],
    [() => url`https://h:6${5536}`, 1, /port/],
    [() => url`https://h:${"080"}`, 1, /port/],
    [() => url`https://h:${""}/`, 1, /port/],
    [() => url`?a&${""}&b`, 1, /label or a parameter empty/],
    [() => url`?a=${params("b=1")}`, 1, /URLSearchParams within a parameter/],
    [() => url`?${params("b=1")}${"c"}`, 1, /URLSearchParams within a parameter/],
    [() => url`/${params("b=1")}`, 1, TYPE],
    [() => url`?${new FormData()}`, 1, TYPE],
    [() => url`/${base("https://h")}`, 1, TYPE],
    [() => url`?a=${["b"]}`, 1, TYPE],
    [() => url`mailto:${["a", "b"]}`, 1, TYPE],
    [() => url`/${Array(2)}`, 1, TYPE],
  ]) {
    it(`refuses ${title(action)}`, () => {
      const message = new RegExp(`^Value ${number} of the URL template .*${reason.source}`);
      // The second time, the template has been read before.
      for (let i = 0; i < 2; i++) assert.throws(action, { name: "TypeError", message });
    });
  }

  it("refuses every other type", () => {
    const others = [
      undefined,
      null,
      NaN,
      Infinity,
      Symbol(),
      {},
      () => {},
      new Date(),
      Object("a"),
    ];
    for (const value of [...others, Object.create(null), { href: "a:b" }]) {
      for (const action of [() => url`/${value}`, () => url`/${[value]}`, () => url`?${value}`])
        assert.throws(action, { name: "TypeError", message: TYPE });
    }
  });

  it("quotes no value", () => {
    for (const action of [
      () => url`${"secret"}`,
      () => url`${base("https://h/?secret")}`,
      () => url`//${"secret!"}.api.test`,
      () => url`//h:${"secret"}`,
      () => url`/${"secret\ud800"}`,
      () => url`/${["secret", ""]}`,
    ]) {
      assert.throws(action, (error) => !JSON.stringify([error.stack, error]).includes("secret"));
    }
  });

  it("must be a tag, of a template whose escapes are valid", () => {
    for (const action of [() => url(`/${".."}`), () => url(), () => url`file:///C:\users/${1}`])
      assert.throws(action, { name: "TypeError", message: /must be the tag of a valid template/ });
  });

  it("reads an array of texts again if it may have changed", () => {
    const texts = ["/a?b=", ""];
    assert.equal(url(texts, ".."), "/a?b=..");
    texts[0] = "/a/";
    assert.throws(() => url(texts, ".."), SEGMENT);
  });

  it("sees an edit to a base", () => {
    const api = base("https://h/v1");
    const write = () => url`${api}/a`;
    assert.equal(write(), "https://h/v1/a");
    api.search = "q";
    assert.throws(write, /a base with a query/);
  });

  it("takes any library's objects, from both module systems", () => {
    for (const tag of [url, createRequire(import.meta.url)("evergreen-url/template").url]) {
      for (const { URL, URLSearchParams } of [ours, oracle, globalThis]) {
        const api = new URL("https://h/v1");
        assert.equal(
          tag`${api}/a?${new URLSearchParams({ b: "&" })}#${api}`,
          "https://h/v1/a?b=%26#https%3A%2F%2Fh%2Fv1",
        );
      }
    }
  });
});
