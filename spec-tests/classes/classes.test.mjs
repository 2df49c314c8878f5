// What Web IDL asks of the classes beyond idlharness, and their errors.

import assert from "node:assert/strict";
import { inspect } from "node:util";
import { URL, URLSearchParams } from "evergreen-url";
import runParamsChecks from "../support/params-checks.cjs";

/** A value that notes in `log` when it is converted to a string. */
function logged(log, text) {
  return { toString: () => (log.push(text), text), valueOf: () => assert.fail("valueOf was used") };
}

describe("the classes", () => {
  it("refuse a forEach with no function, even when there is no pair", () => {
    assert.throws(() => new URLSearchParams().forEach({}), /^TypeError: forEach needs a function/);
  });

  it("can be logged when a getter throws", () => {
    class Guarded extends URL {
      get password() {
        throw new Error("hidden");
      }
    }
    assert.match(inspect(new Guarded("a:b")), /^Guarded \{.*password: 'Error: hidden'/s);
  });

  it("can be logged by a Node before 16.14, which passes no function to show values", () => {
    assert.equal(
      new URLSearchParams("a=1")[inspect.custom](2, {}),
      'URLSearchParams { "a" => "1" }',
    );
  });

  it("pass the URLSearchParams checks that every engine runs", () => {
    assert.deepEqual(runParamsChecks(URL, URLSearchParams), { count: 37, failed: [] });
  });

  it("need new", () => {
    assert.throws(() => URL("a:b"), TypeError);
    assert.throws(() => ({ URLSearchParams }).URLSearchParams(), TypeError);
  });

  it("convert each argument once, in order, before any work", () => {
    const log = [];
    assert.throws(() => new URL(logged(log, "url"), logged(log, "base")), TypeError);
    URL.parse(logged(log, "url"), logged(log, "base"));
    new URLSearchParams().set(logged(log, "name"), logged(log, "value"));
    new URL("data:,").port = logged(log, "ignored");
    assert.deepEqual(log, ["url", "base", "url", "base", "name", "value", "ignored"]);
  });

  it("refuse symbols and missing arguments, also where invalid input is no error", () => {
    for (const action of [
      () => new URL(Symbol()),
      () => URL.parse(Symbol()),
      () => URL.canParse("a:", Symbol()),
      () => URL.parse(),
      () => URL.canParse(),
      () => new URLSearchParams(Symbol()),
      () => new URLSearchParams({ [Symbol()]: "" }),
    ]) {
      assert.throws(action, TypeError);
    }
  });

  it("take an undefined base for none, and a null one for text", () => {
    assert.equal(new URL("a:b", undefined).href, "a:b");
    assert.equal(URL.parse("a:b", null), null);
    assert.equal(new URL(undefined, "https://h.test/").pathname, "/undefined");
  });

  it("see what a conversion does to the same object", () => {
    const url = new URL("https://h.test/");
    url.hash = {
      toString: () => ((url.href = "https://g.test/?a"), url.searchParams.append("b", "1"), "f"),
    };
    assert.equal(url.href, "https://g.test/?a=&b=1#f");
    url.searchParams.append("d", { toString: () => ((url.search = "c"), "2") });
    assert.equal(url.search, "?c=&d=2");

    const [params] = [new URLSearchParams(), new URLSearchParams()];
    assert.equal(params.get({ toString: () => (params.append("a", "1"), "a") }), "1");
  });

  it("read a record as Web IDL does", () => {
    const log = [];
    const traps = Object.fromEntries(
      ["ownKeys", "getOwnPropertyDescriptor", "get"].map((trap) => [
        trap,
        (...args) => (log.push(`${trap} ${String(args[1] ?? "")}`), Reflect[trap](...args)),
      ]),
    );
    const record = Object.defineProperty({ a: "1" }, "hidden", { value: "2" });
    assert.equal(String(new URLSearchParams(new Proxy(record, traps))), "a=1");
    assert.deepEqual(log, [
      "get Symbol(Symbol.iterator)",
      "ownKeys ",
      "getOwnPropertyDescriptor a",
      "get a",
      "getOwnPropertyDescriptor hidden",
    ]);
  });

  it("take any iterable of iterables, by its own iterator", () => {
    assert.equal(String(new URLSearchParams(new Map([["a", "1"]]))), "a=1");
    assert.equal(String(new URLSearchParams([new Set(["a", "1"])])), "a=1");
    const custom = Object.assign(new URLSearchParams("x=y"), {
      *[Symbol.iterator]() {
        yield ["a", "1"];
      },
    });
    assert.equal(String(new URLSearchParams(custom)), "a=1");
    assert.throws(() => new URLSearchParams({ [Symbol.iterator]: 1 }), TypeError);
    assert.throws(
      () => new URLSearchParams({ [Symbol.iterator]: () => ({ next: () => 1 }) }),
      TypeError,
    );
  });

  it("check the receiver of every member, before its arguments", () => {
    const url = new URL("https://h.test/");
    const params = new URLSearchParams();
    for (const [instance, other] of [
      [url, params],
      [params, url],
      [params.keys(), params],
    ]) {
      const prototype = Object.getPrototypeOf(instance);
      const members = Object.keys(prototype).map((key) =>
        Object.getOwnPropertyDescriptor(prototype, key),
      );
      // A proxy, a copy and an heir have the instance's slots, and pass: see walkers.test.mjs.
      const impostors = [undefined, 1, {}, prototype, Object.create(prototype), other];
      for (const member of members
        .flatMap(({ value, get, set }) => [value, get, set])
        .filter(Boolean)) {
        for (const impostor of impostors)
          assert.throws(
            () => member.call(impostor, logged(null), logged(null)),
            /"this" is not a URL/,
          );
      }
    }
  });

  it("have iterators that inherit from the engine's", () => {
    const prototype = Object.getPrototypeOf(new URLSearchParams().keys());
    assert.equal(
      Object.getPrototypeOf(prototype),
      Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
    );
    assert.deepEqual(Reflect.ownKeys(prototype), ["next", Symbol.toStringTag, inspect.custom]);
    assert.equal(String(new URLSearchParams().values()), "[object URLSearchParams Iterator]");
  });

  it("can be subclassed, without their own steps calling what a subclass overrides", () => {
    class Link extends URL {
      #label = "link";
      get href() {
        return `${this.#label} ${super.href}`;
      }
    }
    class Params extends URLSearchParams {
      append() {
        assert.fail();
      }
    }
    const link = new Link("https://h.test/");
    assert.deepEqual(
      [link instanceof Link, link.href, link.toJSON()],
      [true, "link https://h.test/", "https://h.test/"],
    );
    assert.equal(Object.getPrototypeOf(Link.parse("a:b")), URL.prototype);
    assert.equal(new Params({ a: "1" }).size, 1);
  });

  it("leave a URL as it was when the href setter fails", () => {
    const url = new URL("https://h.test/?a=1");
    url.searchParams.append("b", "2");
    assert.throws(() => (url.href = "nonsense"), { code: "ERR_INVALID_URL", input: "nonsense" });
    assert.equal(url.href, "https://h.test/?a=1&b=2");
  });

  describe("say why they refuse", () => {
    const cases = [
      [["nonsense"], "input: missing-scheme-non-relative-URL"],
      [["https://"], "input: host-missing"],
      [["https://h:99999", "https://h/"], "input: port-out-of-range"],
      [["https://a b"], "input: the host is not a valid domain"],
      [["https://1.2.3.256"], "input: the host is not a valid IPv4 address"],
      [["https://h/", "https://[:]"], "base: the host is not a valid IPv6 address"],
    ];
    for (const [args, message] of cases) {
      it(message, () =>
        assert.throws(() => new URL(...args), {
          name: "TypeError",
          code: "ERR_INVALID_URL",
          input: args[0],
          message: `Invalid URL ${message}`,
        }),
      );
    }

    it("and never repeat a password", () => {
      for (const args of [
        ["https://me:s3cret@"],
        ["https://me:s3cret/x@h"],
        ["/", "https://me:s3cret@["],
      ]) {
        assert.throws(
          () => new URL(...args),
          (error) => !error.stack.includes("s3cret"),
        );
      }
    });
  });
});
