import assert from "node:assert/strict";
import { URL as OurURL, URLSearchParams as OurParams } from "evergreen-url";
import { formatReference, parseReference } from "evergreen-url/relative";
import oracle from "whatwg-url";

describe("formatReference", () => {
  for (const [parts, link] of [
    [{}, ""],
    [{ protocol: "HTTPS", hostname: "Bücher.test", port: 443 }, "https://xn--bcher-kva.test/"],
    [{ host: "[::1]:443", pathname: "a" }, "//[::1]:443/a"],
    [{ hostname: "h", username: "a@b", password: "/:\t" }, "//a%40b:%2F%3A%09@h/"],
    [{ pathname: "//x" }, "/.//x"],
    [{ pathname: "/\\x" }, "/.//x"],
    [{ pathname: "a:b" }, "./a:b"],
    [{ pathname: " ../a?b#c " }, "%20../a%3Fb%23c%20"],
    [{ pathname: "../a/./b" }, "../a/b"],
    [{ search: "a#b", hash: "#c " }, "?a%23b#c%20"],
    [{ search: "?", hash: "#" }, "?#"],
    [{ protocol: "app:", pathname: "//x" }, "app:/.//x"],
    [{ protocol: "mailto:", pathname: "a b@h?", search: "x" }, "mailto:a b@h%3F?x"],
    [{ protocol: "file:", pathname: "C:\\a" }, "file:///C:/a"],
    [{ protocol: "file:", pathname: "//h/a" }, "file:////h/a"],
    [{ href: "https://other.test/", kind: "absolute", pathname: "/a", hash: undefined }, "/a"],
    [{ host: "a:1", hostname: "b" }, "//b:1/"],
    [{ host: ":1", hostname: "b" }, "//b:1/"],
    [{ protocol: "http", hostname: "::1", port: 8080 }, "http://[::1]:8080/"],
    [{ protocol: "app", hostname: "::" }, "app://[::]"],
    [{ hostname: "::ffff:127.0.0.1" }, "//[::ffff:7f00:1]/"],
  ]) {
    it(`writes ${JSON.stringify(parts)} as "${link}"`, () => {
      assert.equal(formatReference(parts), link);
    });
  }

  for (const [link, edit, result] of [
    ["https://h:1/a?q#f", { port: "8443" }, "https://h:8443/a?q#f"],
    ["https://h:1/a", { port: "" }, "https://h/a"],
    ["//h:1/a", { hostname: "other" }, "//other:1/a"],
    ["/a", { host: "h:1" }, "//h:1/a"],
    ["//h:1/a", { host: "other:2" }, "//h:1/a"],
    ["//h:1/a", { host: "other:2", hostname: undefined, port: undefined }, "//other:2/a"],
    ["https://h/a", { protocol: "", host: "", hostname: "" }, "/a"],
    ["../a?q#f", { search: "" }, "../a#f"],
    ["app:///a?#", {}, "app:/a"],
  ]) {
    it(`makes "${result}" of "${link}" with ${Object.keys(edit).join(", ") || "no edit"}`, () => {
      assert.equal(formatReference({ ...parseReference(link), ...edit }), result);
    });
  }

  for (const [parts, message] of [
    [{ protocol: "https://", hostname: "h" }, "The protocol is not valid"],
    [{ protocol: "https:", pathname: "/evil.test" }, "The hostname is missing"],
    [{ hostname: "h/secret" }, /^The hostname is not valid: (?!.*secret)/],
    [{ hostname: "h:8" }, /^The hostname is not valid/],
    [{ protocol: "file:", hostname: "C|" }, /^The hostname is not valid/],
    [{ host: "h:8x" }, /^The host is not valid/],
    [{ host: ":8" }, /^The port needs a host/],
    [{ protocol: "https", host: ":", pathname: "/evil.test/x" }, /^The host is not valid/],
    [{ protocol: "https", host: ":8080", port: "", pathname: "/evil.test" }, /^The host is not/],
    [{ host: ":", pathname: "evil.test" }, /^The host is not valid/],
    [{ protocol: "app", host: ":" }, /^The host is not valid/],
    [{ host: "::1:80" }, /^The host is not valid/],
    [{ hostname: "fe80::1%eth0" }, /^The hostname is not valid/],
    [{ hostname: "::1]@evil.test/[" }, /^The hostname is not valid/],
    [{ host: "h:65536" }, "The host is not valid"],
    [{ hostname: "h", port: "8x" }, "The port is not valid"],
    [{ pathname: "/a", port: 0 }, /^The port needs a host/],
    [{ username: "secret" }, /^The username needs a host/],
    [{ protocol: "file:", hostname: "h", password: "secret" }, /^The password needs a host/],
    [{ pathname: "/\n/x" }, "The pathname has a tab or a line end"],
    [{ pathname: "/a", query: { q: 1 } }, "The query is not a part"],
  ]) {
    it(`refuses ${JSON.stringify(parts)}`, () => {
      const expected = { name: "TypeError", code: "ERR_INVALID_ARG_VALUE", message };
      assert.throws(() => formatReference(parts), expected);
    });
  }

  it("refuses a part of another type, and names it", () => {
    for (const [parts, message] of [
      ["/a", /^The parts must be an object/],
      [null, /^The parts must be an object/],
      [{ pathname: null }, "The pathname must be a string, not null"],
      [{ hash: 1 }, "The hash must be a string, not number"],
      [{ search: { q: "1" } }, "The search must be a string, not object"],
      [{ search: new FormData() }, "The search must be a string, not object"],
    ]) {
      assert.throws(() => formatReference(parts), { code: "ERR_INVALID_ARG_TYPE", message });
    }
  });

  it("takes any library's URLSearchParams, and its URL as the parts", () => {
    for (const Params of [OurParams, URLSearchParams, oracle.URLSearchParams]) {
      assert.equal(formatReference({ search: new Params({ "?": "a #" }) }), "?%3F=a+%23");
      assert.equal(formatReference({ pathname: "/a", search: new Params() }), "/a");
    }
    const href = "https://u:p@h.test:8/a?q#f";
    for (const Class of [OurURL, URL, oracle.URL])
      assert.equal(formatReference(new Class(href)), href);
  });
});
