import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { URL as OurURL } from "evergreen-url";
import * as library from "evergreen-url/relative";
import oracle from "whatwg-url";
import { describeLaws } from "./describe-laws.mjs";

const { parseReference, relative, resolve } = library;

describeLaws(300);

describe("relative references", () => {
  for (const [reference, base, result] of [
    ["to", "/from/", "/from/to"],
    ["../../c", "a/b", "../c"],
    ["../../c", "../a/b", "../../c"],
    ["../../c", "/a/b", "/c"],
    ["%2E%2e\\c", "a", "../c"],
    ["..", "a/b", "./"],
    ["", "a?q#f", "a?q"],
    ["#", "a?#f", "a?#"],
    ["?", "a?q#f", "a?"],
    ["?y", "", "?y"],
    ["..//x", "/a/", "/.//x"],
    ["..//x", "a/", ".//x"],
    ["../a:b", "c/", "./a:b"],
    ["/x", "//u@H:443/a", "//u@h:443/x"],
    ["//h:80", "a", "//h:80/"],
    ["x.js", "file:///C:/a/b.js", "file:///C:/a/x.js"],
    ["http:x", "/a", "http://x/"],
    ["http:x", "http://h/a", "http://h/x"],
    ["é b?'#`", "/", "/%C3%A9%20b?%27#%60"],
  ]) {
    it(`resolve(${JSON.stringify([reference, base]).slice(1, -1)}) is "${result}"`, () => {
      assert.equal(resolve(reference, base), result);
    });
  }

  for (const [url, base, result] of [
    ["https://h/img/x.png", "https://h/docs/intro", "../img/x.png"],
    ["https://h/x", "https://h/a/b/c", "/x"],
    ["https://h/site/docs/x", "https://h/site/docs/a/b/c", "../../x"],
    ["https://h/a?page=2", "https://h/a?page=1", "?page=2"],
    ["https://h/a?q#top", "https://h/a?q", "#top"],
    ["https://h/a?", "https://h/a", "?"],
    ["https://h/a", "https://h/a?", "a"],
    ["https://h/a", "https://h/a#f", ""],
    ["https://h/a/", "https://h/a/b", "./"],
    ["https://h/a", "https://h/a/", "../a"],
    ["https://h/ab/c", "https://h/a/c", "../ab/c"],
    ["https://h//x", "https://h/a", ".//x"],
    ["https://h//x", "https://h/a/b/c", "/.//x"],
    ["https://h/a:b", "https://h/", "./a:b"],
    ["https://u@h/", "https://h/", "https://u@h/"],
    ["file:///C:/a/b", "file:///C:/c/d", "../a/b"],
    ["file:///D:/a", "file:///C:/a", "/D:/a"],
    ["file:///a", "file:///C:/a", "file:///a"],
    ["file:///a/C|", "file:///a/", "./C|"],
    ["mailto:a#f", "mailto:a", "#f"],
    ["mailto:a", "mailto:a", "mailto:a"],
    ["app://h", "app://h/a", "app://h"],
    ["app://h/a", "app://h", "a"],
    ["app:/.//a", "app:/b", ".//a"],
  ]) {
    it(`relative("${url}", "${base}") is "${result}"`, () => {
      assert.equal(relative(url, base), result);
    });
  }

  it("parseReference gives a plain object, with every component", () => {
    assert.deepEqual(parseReference(" /\t\\u:p@Bücher.example:443/a/../b?q#f"), {
      kind: "scheme-relative",
      href: "//u:p@xn--bcher-kva.example:443/b?q#f",
      protocol: "",
      username: "u",
      password: "p",
      host: "xn--bcher-kva.example:443",
      hostname: "xn--bcher-kva.example",
      port: "443",
      pathname: "/b",
      search: "?q",
      hash: "#f",
    });
  });

  it("parseReference keeps a relative path's climbs, and the dot that guards it", () => {
    const links = ["a/../../b?q", "./a", "./a:b", ".//a", ".", "?q", "", "/.//a"];
    assert.deepEqual(
      links.map((link) => parseReference(link).pathname),
      ["../b", "a", "./a:b", ".//a", "./", "", "", "//a"],
    );
  });

  it("throw the error of URL, which names no stand-in page", () => {
    function errorOf(action) {
      try {
        return assert.fail(`It gave ${action()}`);
      } catch (error) {
        return { name: error.name, message: error.message, ...error };
      }
    }
    const ofURL = (...args) => errorOf(() => new OurURL(...args));
    const bad = "//h:x";
    for (const [action, expected] of [
      [() => parseReference("http://h:x"), ofURL("http://h:x")],
      [() => parseReference(bad), { ...ofURL("http://h:x"), input: bad }],
      [() => resolve("a", "mailto:b"), ofURL("a", "mailto:b")],
      [() => resolve("x.js", "C:\\a\\b.js"), ofURL("x.js", "C:\\a\\b.js")],
      [() => resolve("a", "http://h:x"), ofURL("a", "http://h:x")],
      [() => resolve(bad, "/a"), { ...ofURL(bad, "http://h"), base: "/a" }],
      [() => resolve("a:", bad), { ...ofURL("a:", "http://h:x"), base: bad }],
      [() => relative("/a", "http://h"), ofURL("/a")],
      [() => relative("http://h", "/a"), ofURL("http://h", "/a")],
    ]) {
      assert.deepEqual(errorOf(action), expected);
    }
  });

  it("take any library's URL object, from both module systems", () => {
    for (const each of [library, createRequire(import.meta.url)("evergreen-url/relative")]) {
      for (const Class of [OurURL, URL, oracle.URL]) {
        const [url, base] = [new Class("https://h/a/b"), new Class("https://h/a/c")];
        assert.equal(each.relative(url, base), "b");
        assert.equal(each.resolve("b", base), url.href);
        assert.equal(each.parseReference(url).host, "h");
      }
    }
  });

  it("refuse what is neither a string nor a URL object", () => {
    for (const value of [undefined, null, 1, {}, ["/a"]]) {
      for (const action of [
        () => parseReference(value),
        () => resolve(value, "/"),
        () => resolve("a", value),
        () => relative(value, "a:"),
        () => relative("a:", value),
      ]) {
        assert.throws(action, {
          code: "ERR_INVALID_ARG_TYPE",
          message: /a string or a URL object/,
        });
      }
    }
  });
});
