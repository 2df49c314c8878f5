// What URLPattern's conformance data leaves out: Web IDL, errors, the lite build and installing.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { inspect } from "node:util";
import { createContext, runInContext } from "node:vm";
import { URL as OurURL } from "evergreen-url";
import { URLPattern as LitePattern } from "evergreen-url/lite/pattern";
import { URLPattern } from "evergreen-url/pattern";
import { inNewProcess } from "../../scripts/support/run.mjs";

const require = createRequire(import.meta.url);

const throwsTypeError = (action, message) => assert.throws(action, { name: "TypeError", message });

describe("URLPattern's arguments and results", () => {
  it("takes the host's URL objects and ours, as dictionaries", () => {
    const href = "https://u:p@h.test:81/books/7?q=1#top";
    const pattern = new URLPattern("https://h.test:81/books/{:id}\\?q=:q");
    const result = pattern.exec(new URL(href));
    assert.deepEqual(pattern.exec(new OurURL(href)), result);
    assert.deepEqual({ ...result, inputs: [href] }, pattern.exec(href));
    assert.equal(result.inputs[0].search, "?q=1");
    for (const Class of [URL, OurURL]) {
      assert.equal(pattern.test("7?q=2", new Class(href)), true);
      assert.equal(new URLPattern(new Class(href)).hash, "top");
      assert.equal(new URLPattern("/a", new Class(href), {}).port, "81");
      throwsTypeError(() => new URLPattern("/a", new Class(href)), /base URL, given as a string/);
    }
  });

  it("resolves the constructor's overloads by the number and types of its arguments", () => {
    for (const second of [undefined, null, {}, () => {}])
      assert.equal(new URLPattern({ hash: "a" }, second).hash, "a");
    assert.equal(new URLPattern(null).pathname, "*");
    assert.equal(new URLPattern(1, "https://h.test").pathname, "/1");
    throwsTypeError(() => new URLPattern("https://h.test", undefined, {}), /^Invalid base URL/);
    throwsTypeError(() => new URLPattern("https://h.test", true), /^Invalid base URL/);
    throwsTypeError(() => new URLPattern("/", "https://h.test", 1), /options must be an object/);
    throwsTypeError(() => new URLPattern({}, "https://h.test"), /the member baseURL/);
    throwsTypeError(() => new URLPattern().test({}, "https://h.test"), /the member baseURL/);
    assert.throws(() => new URLPattern({ port: Symbol() }), TypeError);
  });

  it("reads each member once, and reads and writes members in the order of their names", () => {
    const read = [];
    const spy = new Proxy({}, { get: (_, key) => void read.push(key) });
    new URLPattern(spy, spy);
    const names = "hash hostname password pathname port protocol search username".split(" ");
    assert.deepEqual(read, ["baseURL", ...names, "ignoreCase"]);

    const result = new URLPattern().exec({ search: "\ud800", port: 1, other: 1, baseURL: "a:b" });
    assert.deepEqual(Object.keys(result), [...names, "inputs"].sort());
    assert.deepEqual(Object.keys(result.port), ["groups", "input"]);
    assert.deepEqual(Object.entries(result.inputs[0]), [
      ["baseURL", "a:b"],
      ["port", "1"],
      ["search", "\ufffd"],
    ]);
  });

  it("lets an error from a conversion through, though an invalid URL only fails to match", () => {
    const pattern = new URLPattern();
    assert.throws(
      () =>
        pattern.test({
          get port() {
            throw new RangeError();
          },
        }),
      RangeError,
    );
    for (const args of [["/a"], ["https://h.test", "nonsense"], [{ port: "x" }], [{ baseURL: "" }]])
      assert.equal(pattern.exec(...args), null);
  });

  it("holds any group name as data", () => {
    const { groups } = new URLPattern({ pathname: "/:__proto__/:constructor?" }).exec({
      pathname: "/a",
    }).pathname;
    assert.deepEqual(Object.entries(groups), [
      ["__proto__", "a"],
      ["constructor", undefined],
    ]);
    assert.equal(Object.getPrototypeOf(groups), Object.prototype);
  });

  it("remembers nothing that shows from one call to the next", () => {
    const pattern = new URLPattern({ hostname: "a.test" });
    const bases = ["https://a.test", "https://b.test", undefined, "https://a.test"];
    assert.deepEqual(
      bases.map((base) => pattern.test("/x", base)),
      [true, false, false, true],
    );
    const url = new URL("https://a.test");
    assert.equal(pattern.test(url), true);
    url.hostname = "b.test";
    assert.equal(pattern.test(url), false);
    assert.deepEqual(
      bases.map((baseURL) => pattern.test({ baseURL })),
      [true, false, false, true],
    );
    pattern.exec("https://a.test/x").pathname.groups[0] = "changed";
    assert.equal(pattern.exec("https://a.test/x").pathname.groups[0], "/x");
  });

  it("shows its components to a log, and its insides to nobody", () => {
    const pattern = new URLPattern("https://h.test/:id");
    assert.match(inspect(pattern), /^URLPattern {\n {2}protocol: 'https',[^]*pathname: '\/:id'/);
    assert.deepEqual({ ...pattern }, {});
  });

  it("works as a subclass, and when all that it reaches is frozen", () => {
    const freeze = (value) => {
      if (Object(value) !== value || Object.isFrozen(value)) return;
      Object.freeze(value);
      for (const key of Reflect.ownKeys(value))
        freeze(Object.getOwnPropertyDescriptor(value, key).value);
    };
    class Route extends URLPattern {}
    const route = new Route("https://:sub.test/:id(\\d+)");
    freeze(route);
    assert.equal(route.exec("https://a.test/1").pathname.groups.id, "1");
    assert.equal(route.test("https://a.test/x"), false);
  });

  it("takes nothing from Object.prototype for an argument that is left out", async () => {
    const result = await inNewProcess(() => {
      const { URLPattern } = require("evergreen-url/pattern");
      Object.assign(Object.prototype, { ignoreCase: true, port: "1" });
      const pattern = new URLPattern("https://h.test/a");
      return [
        new URLPattern().port,
        pattern.test("https://h.test/a"),
        pattern.test("https://h.test/A"),
      ];
    });
    assert.deepEqual(result, ["*", true, false]);
  });
});

describe("URLPattern, where Node 26 or Chromium leaves the standard's text", () => {
  it("follows the text", () => {
    assert.equal(new URLPattern({ search: "'" }).search, "%27");
    assert.equal(new URLPattern({ search: "\\?a" }).search, "\\?a");
    assert.equal(new URLPattern({ pathname: "/a\\\\b|" }).pathname, "/a/b|");
    assert.equal(
      new URLPattern({ protocol: "app", pathname: "//a/../b c" }).pathname,
      "//a/../b c",
    );
    assert.equal(new URLPattern({ protocol: "file", port: "0" }).port, "0");
    assert.equal(new URLPattern({ protocol: "http", port: "080" }).port, "");
    assert.equal(new URLPattern().exec({ pathname: "a/../bc" }).pathname.input, "c");
    assert.equal(new URLPattern().exec({ hash: "##a" }).hash.input, "#a");
  });
});

describe("URLPattern's errors", () => {
  const ERRORS = [
    ["pathname", "/a/:", 3, /":" needs a name/],
    ["pathname", "/a\\", 2, /nothing to escape/],
    ["pathname", "/:a/:a", 4, /the name "a" is used twice/],
    ["pathname", "/a/(\\d+", 3, /"\(" is not closed/],
    ["pathname", "/(a(b))", 3, /inner group must start with "\(\?"/],
    ["pathname", "/(?:a)", 2, /cannot start with "\?"/],
    ["pathname", "/()", 2, /cannot start with "\)"/],
    ["pathname", "/💩(é)", 4, /must be ASCII/],
    ["pathname", "/{a{b}}", 3, /expected "}" to close the "{" at index 1/],
    ["pathname", "/:a(x)/(\\1)/:c(+)/(y)", 14, /regular expression is refused: Nothing to repeat$/],
    [
      "pathname",
      "/([^/]+)",
      1,
      /regular expression is refused: Invalid character in character class$/,
    ],
    ["pathname", "/(\\2)/(a)/(+)", 10, /Nothing to repeat$/],
    ["pathname", "/*a/..", 2, /no whole segment/],
    ["search", "q=a+b", 3, /"\+" needs a group before it/],
    ["hash", "a}", 1, /"}" needs a group before it/],
    ["protocol", "{http}?1 2", 7, /not a valid protocol/],
    ["hostname", ":sub.a b", 4, /not a valid host \(.+\)$/],
    ["hostname", "[*\\:x]", 2, /IPv6/],
    ["port", "99999", 0, /not a valid port \(port-out-of-range\)/],
    ["username", "{a", 2, /expected "}"/],
  ];
  for (const [component, pattern, index, reason] of ERRORS) {
    it(`say where and why the ${component} ${pattern} is wrong`, () => {
      assert.throws(
        () => new URLPattern({ [component]: pattern }),
        (error) => {
          const where = `Invalid ${component} pattern ${JSON.stringify(pattern)} at index ${index}: `;
          assert.equal(error.name + error.message.slice(0, where.length), `TypeError${where}`);
          assert.match(error.message, reason);
          return true;
        },
      );
    });
  }

  it("find the bad group among thousands, in few attempts", () => {
    const original = globalThis.RegExp;
    let attempts = 0;
    globalThis.RegExp = new Proxy(original, {
      construct: (_, args) => (attempts++, new original(...args)),
    });
    try {
      throwsTypeError(
        () => new URLPattern({ pathname: `${"/(a)".repeat(2000)}/(+)` }),
        / at index 8001: .*Nothing to repeat$/,
      );
    } finally {
      globalThis.RegExp = original;
    }
    assert(attempts > 0 && attempts < 50, `${attempts} expressions were compiled`);
  });

  it("state the limits on a component with a regular expression", () => {
    const construct = (pathname) => () => new URLPattern({ pathname });
    const nested = (open, close, depth) => `/a/(${open.repeat(depth)}a${close.repeat(depth)})`;
    for (const pathname of [`/(a)${"b".repeat(19_997)}`, nested("(?:", ")*", 20_000)])
      throwsTypeError(construct(pathname), / at index 20000: .* to 20000 characters$/);
    for (const pathname of [nested("(?:", ")*", 51), nested("[", "]", 51)])
      throwsTypeError(construct(pathname), / at index 3: .* more than 50 deep$/);

    const words = Array.from({ length: 3000 }, (_, i) => `w${i}`).join("|");
    for (const [pathname, text] of [
      [`/(${words})`, "/w2999"],
      [nested("(?:", ")*", 50), "/a/a"],
      [`/(${"\\[?(?:a)".repeat(60)})${"[".repeat(60)}`, `/${"a".repeat(60)}${"[".repeat(60)}`],
      [`/:a/${"b".repeat(40_000)}`, `/a/${"b".repeat(40_000)}`],
    ]) {
      assert.equal(construct(pathname)().test({ pathname: text }), true);
    }
  });

  it("come from the constructor if the engine finds the expression too large", () => {
    // It is within the limit as written, and is percent-encoded to six times that.
    throwsTypeError(
      () => new URLPattern({ pathname: `/(a)${"é".repeat(10_000)}` }),
      / at index 4: .*too large$/,
    );
  });

  it("name the component of a constructor string", () => {
    throwsTypeError(
      () => new URLPattern("https://h.test/a?b=(c"),
      /^Invalid search pattern "b=\(c" at index 2/,
    );
  });

  it("never quote a password", () => {
    for (const password of ["secret{", "secret(+)"])
      throwsTypeError(
        () => new URLPattern({ password }),
        /^Invalid password pattern at index \d(?!.*secret)/,
      );
  });
});

describe("the lite URLPattern", () => {
  const FULL = /lite build cannot read a non-ASCII .*"evergreen-url\/pattern"$/;

  it("refuses a non-ASCII host or name in a pattern", () => {
    const patterns = [
      [{ hostname: "*.bücher.test" }],
      [{ hostname: "b%C3%BCcher.test" }],
      [{ baseURL: "https://bücher.test" }],
      ["/", "https://bücher.test"],
      [{ pathname: "/:é" }],
      [{ pathname: "/:a→" }],
      ["https://me:é@h.test"],
    ];
    for (const args of patterns) throwsTypeError(() => new LitePattern(...args), FULL);
  });

  it("throws on a non-ASCII host in the input, each time, and never just fails to match", () => {
    const inputs = [
      ["https://bücher.test/"],
      ["https://bücher.test/"],
      ["/", "https://bücher.test"],
      [{ hostname: "bücher.test" }],
      [{ baseURL: "https://bücher.test" }],
    ];
    for (const pattern of [new LitePattern(), new LitePattern({ pathname: "/other" })]) {
      for (const args of inputs) {
        throwsTypeError(() => pattern.test(...args), FULL);
        throwsTypeError(() => pattern.exec(...args), FULL);
      }
    }
  });

  it("takes other text that is not ASCII", () => {
    const pattern = new LitePattern("https://xn--bcher-kva.test/é/{:a}é");
    assert.equal(pattern.exec("https://xn--bcher-kva.test/é/üé").pathname.groups.a, "%C3%BC");
  });
});

describe("installing URLPattern", () => {
  const SCRIPT = readFileSync(require.resolve("evergreen-url/dist/pattern.min.js"), "utf8");

  /** Whether the script replaces a class that `change` has made from a correct one. */
  function replaces(change) {
    const Host = change(URLPattern);
    const context = createContext({ URLPattern: Host });
    runInContext(SCRIPT, context);
    return context.URLPattern !== Host;
  }

  for (const entry of ["evergreen-url/pattern", "evergreen-url/lite/pattern"]) {
    it(`adds that entry's class, and no other global, by ${entry}/auto`, async () => {
      const result = await inNewProcess((entry) => {
        delete globalThis.URLPattern;
        const before = Object.getOwnPropertyDescriptors(globalThis);
        const { URLPattern } = require(entry);
        const isPure = !("URLPattern" in globalThis);
        require(`${entry}/auto`);
        const after = Object.getOwnPropertyDescriptors(globalThis);
        const { isDeepStrictEqual } = require("node:util");
        return {
          isPure,
          changed: Object.keys(after).filter((key) => !isDeepStrictEqual(before[key], after[key])),
          descriptor: { ...after.URLPattern, value: after.URLPattern.value === URLPattern },
        };
      }, entry);
      const descriptor = { value: true, writable: true, enumerable: false, configurable: true };
      assert.deepEqual(result, { isPure: true, changed: ["URLPattern"], descriptor });
    });
  }

  it("keeps a class that works", () => {
    assert.equal(
      replaces((Base) => class extends Base {}),
      false,
    );
  });

  const FAULTS = {
    "is no class": () => ({}),
    "gives an empty string for an absent group": (Base) =>
      class extends Base {
        exec(...args) {
          const result = super.exec(...args);
          for (const name in result.pathname.groups) result.pathname.groups[name] ??= "";
          return result;
        }
      },
    "wants an empty query where the string has none": (Base) =>
      class extends Base {
        constructor(input, ...rest) {
          super(typeof input === "string" ? `${input}#` : input, ...rest);
        }
      },
    "matches everything": (Base) =>
      class extends Base {
        test = () => true;
      },
    "finds no host under an app's own scheme": (Base) =>
      class extends Base {
        test = (input, base) => !/^app:/.test(input) && super.test(input, base);
      },
    "lacks ignoreCase": (Base) =>
      class extends Base {
        constructor(input, second) {
          super(input, typeof second === "string" ? second : undefined);
        }
      },
    "lacks hasRegExpGroups": (Base) =>
      class extends Base {
        hasRegExpGroups = undefined;
      },
  };
  for (const [fault, change] of Object.entries(FAULTS))
    it(`replaces one that ${fault}`, () => assert.equal(replaces(change), true));

  it("throws if a wrong class cannot be replaced", async () => {
    const message = await inNewProcess(() => {
      Object.defineProperty(globalThis, "URLPattern", {
        value: 1,
        writable: false,
        configurable: false,
      });
      try {
        require("evergreen-url/pattern/auto");
      } catch (error) {
        return error.message;
      }
    });
    assert.match(message, /cannot install URLPattern/);
  });
});
