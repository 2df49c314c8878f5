// Made-up hosts for the installer: right classes, and classes with one fault each.

import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** New, correct classes, which a test may spoil. */
export function correctHost() {
  const host = { Array, Object, Promise, String, TypeError };
  const { URL, URLSearchParams } = require("whatwg-url/webidl2js-wrapper");
  URL.install(host, ["Window"]);
  URLSearchParams.install(host, ["Window"]);
  return host;
}

function constructs(name, edit) {
  return (host) =>
    (host[name] = new Proxy(host[name], {
      construct: (Class, args) => new Class(...edit(...args)),
    }));
}

function gets(name, edit) {
  return ({ URL }) => {
    const { get } = Object.getOwnPropertyDescriptor(URL.prototype, name);
    Object.defineProperty(URL.prototype, name, {
      get() {
        return edit(get.call(this), this);
      },
    });
  };
}

function sets(name, edit) {
  return ({ URL }) => {
    const { set } = Object.getOwnPropertyDescriptor(URL.prototype, name);
    Object.defineProperty(URL.prototype, name, {
      set(value) {
        set.call(this, edit(value));
      },
    });
  };
}

function method(name, make) {
  return ({ URLSearchParams: { prototype } }) => (prototype[name] = make(prototype[name]));
}

function notImplemented() {
  throw new Error("not implemented");
}

/** Faults that shipped runtimes have had on everyday input. */
export const EVERYDAY_FAULTS = {
  "URL is absent": (host) => delete host.URL,
  "URLSearchParams is absent": (host) => delete host.URLSearchParams,
  "URL is not constructible": (host) => (host.URL = {}),
  "searchParams is absent": gets("searchParams", () => undefined),
  "hostname throws": gets("hostname", notImplemented),
  "username throws": gets("username", notImplemented),
  "records are not taken": constructs("URLSearchParams", (init) => [
    Array.isArray(init) ? init : String(init),
  ]),
  "arrays are not taken": constructs("URLSearchParams", (init) => [
    Array.isArray(init) ? String(init) : init,
  ]),
  "keys is absent": method("keys", () => undefined),
  "an undefined base throws": constructs("URL", (...args) => args.map(String)),
  "%2B becomes a space": method(
    "get",
    (get) =>
      function (name) {
        return get.call(this, name).replace("+", " ");
      },
  ),
  "the path setter escapes %": sets("pathname", (value) => value.replace("%", "%25")),
  "an empty search keeps its ?": sets("search", (value) => value || "?"),
  "& is not escaped": method(
    "toString",
    (toString) =>
      function () {
        return toString.call(this).replace("%26", "&");
      },
  ),
  "a fragment drops the base's query": constructs("URL", (url, base) => [
    url,
    base?.replace(/\?.*/, ""),
  ]),
  "other schemes have no host": gets("host", (host, url) =>
    url.protocol.startsWith("http") ? host : "",
  ),
  "the fragment is not escaped": gets("hash", decodeURI),
  "forEach is not live": method(
    "forEach",
    () =>
      function (callback) {
        [...this].forEach(([name, value]) => callback(value, name));
      },
  ),
  "a slash is added": gets("href", (href) => href.replace(/\.png$/, "$&/")),
  "the slash follows the query": constructs("URL", (url, base) => [
    url.replace(/test\?.*/, "$&/"),
    base,
  ]),
  "localhost is no base": constructs("URL", (url, base) => [url, base?.replace("localhost", "")]),
  "set repeats the query": method(
    "set",
    () =>
      function (name, value) {
        this.append(name, value);
      },
  ),
  "a value stops at =": method(
    "get",
    (get) =>
      function (name) {
        return get.call(this, name).split("=")[0];
      },
  ),
  "the hash stops at /": gets("hash", (hash) => hash.split("/")[0]),
  "nothing is refused": constructs("URL", (url, base = "https://h.test/") => [url, base]),
  "dot segments stay": constructs("URL", (url, base) => [url.replace("..", "__"), base]),
  "an @ in the path ends the credentials": gets(
    "hostname",
    (hostname, url) => /@([^/]*)/.exec(url.pathname)?.[1] ?? hostname,
  ),
  "a stray % throws": constructs("URLSearchParams", (init) => {
    if (typeof init === "string") decodeURIComponent(init);
    return [init];
  }),
  "a leading ? is kept": constructs("URLSearchParams", (init) => [
    typeof init === "string" ? `?${init}` : init,
  ]),
  "a name of Object.prototype is lost": method(
    "get",
    (get) =>
      function (name) {
        return name in {} ? null : get.call(this, name);
      },
  ),
  "a default port stays": gets("href", (href, url) =>
    url.hash ? href.replace(".test/", ".test:443/") : href,
  ),
  "searchParams does not follow search": ({ URL, URLSearchParams }) => {
    // As in NativeScript: a copy that is made once, and that writes to the URL after each edit.
    const copies = new WeakMap();
    Object.defineProperty(URL.prototype, "searchParams", {
      get() {
        if (copies.has(this)) return copies.get(this);
        const params = new URLSearchParams(this.search);
        for (const name of ["append", "delete", "set", "sort"]) {
          params[name] = (...args) => {
            URLSearchParams.prototype[name].apply(params, args);
            this.search = String(params);
          };
        }
        copies.set(this, params);
        return params;
      },
    });
  },
  "searchParams is a dead copy once search is set": ({ URL, URLSearchParams }) => {
    const { get } = Object.getOwnPropertyDescriptor(URL.prototype, "searchParams");
    const { set } = Object.getOwnPropertyDescriptor(URL.prototype, "search");
    const edited = new WeakSet();
    Object.defineProperties(URL.prototype, {
      search: {
        set(value) {
          edited.add(this);
          set.call(this, value);
        },
      },
      searchParams: {
        get() {
          return edited.has(this) ? new URLSearchParams(this.search) : get.call(this);
        },
      },
    });
  },
  "the host keeps its case": constructs("URL", (url, base) => [
    url.replace("H.TEST", "uppercase.test"),
    base,
  ]),
};

const NO_IDNA = constructs("URL", (url, base) => [url.replace("\u00fc", "u"), base]);

/** Faults for which only the full build replaces a class. */
export const IDNA_FAULTS = {
  "IDNA is absent": NO_IDNA,
  "hosts are not mapped": constructs("URL", (url, base) => [
    url.replace(/[\uff41-\uff5a]/, "\u00e6"),
    base,
  ]),
  "hosts are not normalized": constructs("URL", (url, base) => [
    url.replace("\u0308", "\u0331"),
    base,
  ]),
};

const ignoresValue = (original) =>
  function (name) {
    return original.call(this, name);
  };

/** Faults that a patch mends. */
export const NEWER_FAULTS = {
  "parse is absent": ({ URL }) => delete URL.parse,
  "canParse is absent": ({ URL }) => delete URL.canParse,
  "toJSON is absent": ({ URL }) => delete URL.prototype.toJSON,
  "size is absent": ({ URLSearchParams }) => delete URLSearchParams.prototype.size,
  "sort is absent": ({ URLSearchParams }) => delete URLSearchParams.prototype.sort,
  "has takes no value": method("has", ignoresValue),
  "delete takes no value": method("delete", ignoresValue),
};

export function removeNewerMembers(host) {
  for (const fault of Object.values(NEWER_FAULTS)) fault(host);
}
