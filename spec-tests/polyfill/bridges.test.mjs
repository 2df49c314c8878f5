// The wrappers round a host's network APIs, on made-up hosts.

import assert from "node:assert/strict";
import { URL, URLSearchParams } from "evergreen-url";
import { install } from "evergreen-url/polyfill";

const FORM_TYPE = "application/x-www-form-urlencoded;charset=UTF-8";
const body = new URLSearchParams("a=1");

function installedOn(target) {
  install({ target });
  return target;
}

describe("the init of a request with a form", () => {
  const { fetch } = installedOn({ Headers, fetch: (url, init) => init });

  it("is read by name, once, and only when the host asks", () => {
    const reads = [];
    class Init {
      #read = (name) => (reads.push(name), name);
      body = body;
      get signal() {
        return this.#read("signal");
      }
      get dispatcher() {
        return this.#read("dispatcher");
      }
      get unrelated() {
        return this.#read("unrelated");
      }
    }
    const init = fetch("/", new Init());
    assert.deepEqual([init.signal, init.dispatcher, init.body], ["signal", "dispatcher", "a=1"]);
    assert.deepEqual(reads, ["signal", "dispatcher"]);
  });

  it("may be a proxy that lists no keys", () => {
    const members = { body, method: "PUT", headers: { x: "y" } };
    const init = fetch("/", new Proxy({}, { get: (_, name) => members[name] }));
    assert.deepEqual(
      [init.method, ...init.headers],
      ["PUT", ["content-type", FORM_TYPE], ["x", "y"]],
    );
  });

  it("can be spread and changed by another wrapper, and the caller's stays as it was", () => {
    const init = fetch("/", Object.freeze({ method: "POST", body }));
    init.method = "PUT";
    assert.deepEqual(Object.keys(init).sort(), ["body", "headers", "method"]);
    assert.deepEqual([{ ...init }.method, { ...init }.body], ["PUT", "a=1"]);
  });

  it("is passed as it is when the body is no form", () => {
    const init = { body: "a=1" };
    assert.equal(fetch("/", init), init);
  });

  it("rejects when it cannot be read, and nothing is sent", async () => {
    const init = {
      body,
      get headers() {
        throw new RangeError();
      },
    };
    await assert.rejects(fetch("/", init), RangeError);
  });
});

describe("a wrapped Response", () => {
  const tag = Symbol("tag");
  class HostResponse extends Response {
    static [tag] = 1;
  }
  const host = installedOn({ Headers, Response: HostResponse });

  it("keeps its own and its inherited statics", async () => {
    assert.notEqual(host.Response, HostResponse);
    assert.deepEqual([await host.Response.json(2).json(), host.Response[tag]], [2, 1]);
  });

  it("takes another response for its init", () => {
    const response = new host.Response(body, Response.redirect("https://h.test/", 307));
    assert.deepEqual(
      [response.status, response.headers.get("location"), response.headers.get("content-type")],
      [307, "https://h.test/", FORM_TYPE],
    );
  });

  it("refuses what the host's refuses", () => {
    assert.throws(() => host.Response(body), TypeError);
    assert.throws(() => new host.Response(body, 1), TypeError);
  });
});

describe("a wrapped XMLHttpRequest", () => {
  function recordingClass() {
    return class {
      calls = [];
      open(...args) {
        this.calls.push(args);
      }
      setRequestHeader(...args) {
        this.calls.push(args);
      }
      send(...args) {
        this.calls.push(args);
      }
    };
  }

  it("is given text for a URL and for a form, as React Native's needs", () => {
    const request = new (installedOn({ XMLHttpRequest: recordingClass() }).XMLHttpRequest)();
    request.open("POST", new URL("https://h.test"));
    request.send(body);
    assert.deepEqual(request.calls, [
      ["POST", "https://h.test/"],
      ["Content-Type", FORM_TYPE],
      ["a=1"],
    ]);
  });

  it("throws when it was opened before the install and nothing can carry the form's type", () => {
    const XMLHttpRequest = recordingClass();
    const request = new XMLHttpRequest();
    request.open("POST", "/");
    installedOn({ XMLHttpRequest });
    assert.throws(() => request.send(body), { name: "TypeError", message: /no Blob/ });
    assert.deepEqual(request.calls, [["POST", "/"]]);
  });
});
