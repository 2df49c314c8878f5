// The origins that a replacement takes from the host, on made-up hosts. Real browsers are in
// spec-tests/engines/installer-chromium.test.mjs.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { runInNewContext, Script } from "node:vm";

const SCRIPT = new Script(readFileSync("dist/polyfill.lite.min.js", "utf8"));

/** A class that gives an origin to the `schemes`, and `otherwise(scheme)` to the rest. */
function classWith(schemes, otherwise = () => "null") {
  return function (href) {
    const [, scheme, host] = /^(?:blob:|filesystem:)?([^:]*):(?:\/\/([^/:]*))?/.exec(href);
    if (scheme === "file") this.origin = "file://";
    else
      this.origin = schemes.test(scheme) ? `${scheme}://${host.toLowerCase()}` : otherwise(scheme);
  };
}

/** Installs in a new realm, whose class is replaced because it has no URLSearchParams beside it. */
function installedOn(host) {
  SCRIPT.runInNewContext(host);
  return host;
}

function assertOrigins({ URL }, expected) {
  const found = Object.keys(expected).map((href) => [href, new URL(href).origin]);
  assert.deepEqual(Object.fromEntries(found), expected);
}

const WEB_PAGE = { origin: "https://h.test" };
const REGISTERED = /^(ext|https|gopher|ftp|wss?)$/;

describe("origins after a replacement", () => {
  it("are the host's for a registered scheme, and the standard's for any other", () => {
    for (const otherwise of [undefined, (scheme) => `${scheme}://`, assert.fail]) {
      assertOrigins(installedOn({ location: WEB_PAGE, URL: classWith(REGISTERED, otherwise) }), {
        "ext://id/a.html": "ext://id",
        "EXT://ID/": "ext://id",
        "blob:ext://id/1": "ext://id",
        "filesystem:https://a.test/temporary/a": "https://a.test",
        "https://A.test:443/": "https://a.test",
        "ext://id:0/": "null",
        "ext:": "null",
        "other://id/": "null",
        "other://": "null",
        "blob:other://id/1": "null",
        "blob:": "null",
        "file:///a": "null",
        "file://server/a": "null",
        "data:,a": "null",
        "gopher://a.test/": "null",
        "blob:ftp://a.test/1": "null",
        "blob:wss://a.test/1": "null",
      });
    }
  });

  it("are taken only for the page's scheme from a class that gives every scheme one", () => {
    assertOrigins(installedOn({ location: { origin: "app://main" }, URL: classWith(/./) }), {
      "app://main/a": "app://main",
      "app://other/a": "app://other",
      "apps://main/a": "null",
      "ext://id/a": "null",
    });
  });

  it("include the page's own where the host has no class", () => {
    assertOrigins(installedOn({ location: { origin: "capacitor://localhost" } }), {
      "capacitor://localhost/a": "capacitor://localhost",
      "capacitor://other/a": "null",
    });
  });

  it("match that of `location` on a page from a file", () => {
    assertOrigins(installedOn({ location: { origin: "file://" }, URL: classWith(REGISTERED) }), {
      "file:///a": "file://",
    });
  });

  it("are the standard's outside a browser", () => {
    assertOrigins(installedOn({ URL: classWith(REGISTERED) }), { "ext://id/": "null" });
  });

  it("follow an edit, and outlast the install of another copy", () => {
    const host = installedOn({ location: WEB_PAGE, URL: classWith(REGISTERED) });
    const first = host.URL;
    installedOn(host);
    runInNewContext("EvergreenURL.install({ force: true })", host);
    assert.notEqual(host.URL, first);
    const url = new host.URL("other://id/");
    url.protocol = "ext";
    assert.equal(url.origin, "ext://id");
  });

  it("come from a getter that looks as it did", () => {
    const { URL } = installedOn({ location: WEB_PAGE });
    const { get, ...rest } = Object.getOwnPropertyDescriptor(URL.prototype, "origin");
    assert.deepEqual(rest, { set: undefined, enumerable: true, configurable: true });
    assert.equal(get.name, "get origin");
    assert.throws(() => get.call({}), { name: "TypeError" });
  });
});
