// The steps of the `URL` class: its constructor, its setters and its getters.

import {
  cannotHaveAUsernamePasswordPort,
  parseURL,
  type StateName,
  type URLRecord,
} from "../../index.js";
import { rightHref } from "../oracle.js";
import type { Component, Setter } from "../components.js";
import { PROPERTIES, type URLRequest } from "../subject/protocol.js";
import { traceEncoding, USERINFO } from "./encoding.js";
import { traceParser } from "./parser.js";
import { kindOf, shapeOf } from "./scene.js";
import { algorithm, type Algorithm, type Trace } from "./step.js";

export const CONSTRUCTOR = algorithm("https://url.spec.whatwg.org/#dom-url-url");
const API = algorithm("https://url.spec.whatwg.org/#api-url-parser");
const CANNOT_HAVE = algorithm("https://url.spec.whatwg.org/#cannot-have-a-username-password-port");
const SERIALIZER = algorithm("https://url.spec.whatwg.org/#concept-url-serializer", {
  mark: "href",
});
const ORIGIN = algorithm("https://url.spec.whatwg.org/#concept-url-origin", { mark: "origin" });

const OVERRIDES: Partial<Record<Setter, StateName>> = {
  protocol: "scheme start",
  host: "host",
  hostname: "hostname",
  port: "port",
  pathname: "path start",
  search: "query",
  hash: "fragment",
};

const ATTRIBUTES = {
  href: algorithm("https://url.spec.whatwg.org/#dom-url-href"),
  origin: algorithm("https://url.spec.whatwg.org/#dom-url-origin"),
  protocol: algorithm("https://url.spec.whatwg.org/#dom-url-protocol"),
  username: algorithm("https://url.spec.whatwg.org/#dom-url-username"),
  password: algorithm("https://url.spec.whatwg.org/#dom-url-password"),
  host: algorithm("https://url.spec.whatwg.org/#dom-url-host"),
  hostname: algorithm("https://url.spec.whatwg.org/#dom-url-hostname"),
  port: algorithm("https://url.spec.whatwg.org/#dom-url-port"),
  pathname: algorithm("https://url.spec.whatwg.org/#dom-url-pathname"),
  search: algorithm("https://url.spec.whatwg.org/#dom-url-search"),
  searchParams: algorithm("https://url.spec.whatwg.org/#dom-url-searchparams"),
  hash: algorithm("https://url.spec.whatwg.org/#dom-url-hash"),
};

export function attribute(name: Component | "searchParams"): Algorithm {
  return ATTRIBUTES[name];
}

const GETTERS = PROPERTIES.filter((name) => name !== "href" && name !== "origin").map((name) => ({
  ...attribute(name),
  mark: name,
  phrase: `the ${name} getter`,
}));

/**
 * Only the last operation is traced, since an earlier one that goes wrong
 * does so without those after it.
 */
export function traceURL(trace: Trace, { input, base, set = [] }: URLRequest): void {
  const before = set.length > 0 && rightHref({ input, base, set: set.slice(0, -1) });
  const baseURL = base === undefined ? null : parseURL(base);
  let url = null;
  if (before) {
    traceSetter(trace, parseURL(before)!, ...set.at(-1)!, set.length > 1);
    url = parseURL(rightHref({ input, base, set }) ?? "");
  } else if (base !== undefined && !baseURL) {
    trace.isRefused = true;
    trace.take(
      API,
      "a base that is not a URL",
      base === "" && "empty",
      parseURL(input) !== null && "with an absolute URL",
    );
  } else {
    url = traceParser(trace, input, baseURL);
    if (baseURL) trace.take(API, "a base");
  }
  if (url) traceGetters(trace, url);
  else trace.take(API, "any invalid URL");
}

function traceSetter(
  trace: Trace,
  url: URLRecord,
  setter: Setter,
  value: string,
  isLater: boolean,
): void {
  const here = attribute(setter);
  const shape = shapeOf(url);
  // An empty value is a case of its own, and would show little of the others.
  const details = value === "" ? [] : ["not empty", ...shape];
  trace.setter = setter;
  trace.kind = kindOf(url.scheme);
  trace.take(here, `a new ${setter}`, isLater && "after another setter", ...details);
  if (setter === "href") return void traceParser(trace, value, null);

  const isCredential = setter === "username" || setter === "password";
  const prefix = setter === "search" ? "?" : setter === "hash" ? "#" : undefined;
  if ((isCredential || setter === "port") && cannotHaveAUsernamePasswordPort(url)) {
    const why = value === "" ? "empty" : shape[2];
    trace.take(here, `a new ${setter} for a URL that cannot have one`, why);
    trace.take(CANNOT_HAVE, "a URL that cannot have a username, a password or a port", why);
  } else if (typeof url.path === "string" && /host|path/.test(setter)) {
    trace.take(
      here,
      `a new ${setter} for a URL with an opaque path`,
      value === "" ? "empty" : "not empty",
    );
  } else {
    if (value === "") trace.take(here, `an empty value for ${setter}`, ...shape);
    if (prefix && value[0] === prefix) {
      trace.take(
        here,
        `a new ${setter} that starts with "${prefix}"`,
        value === prefix && "alone",
        value[1] === prefix && "twice",
      );
      value = value.slice(1);
    }
    if (isCredential) traceEncoding(trace, value, USERINFO);
    else if (value !== "" || !(prefix || setter === "port"))
      traceParser(trace, setter === "protocol" ? `${value}:` : value, url, OVERRIDES[setter]);
  }
}

function traceGetters(trace: Trace, url: URLRecord): void {
  const shape = shapeOf(url);
  trace.take(
    SERIALIZER,
    "a URL to write out",
    url.fragment === "" && "with an empty fragment",
    url.port === 0 && "with the port 0",
    url.username === "" && url.password !== "" && "with a password alone",
    ...shape,
  );
  if (url.host === null && url.path.length > 1 && url.path[0] === "")
    trace.take(SERIALIZER, 'a path that starts with "//" in a URL with no host');
  for (const getter of GETTERS) trace.take(getter, getter.phrase);

  const inner = url.scheme === "blob" && typeof url.path === "string" && parseURL(url.path);
  if (url.scheme !== "blob")
    trace.take(
      ORIGIN,
      "a URL's origin",
      url.port !== null && "with a port",
      url.username !== "" && "with a username",
      trace.kind === "special" && url.scheme,
    );
  else if (!inner) trace.take(ORIGIN, "a blob URL that holds no URL");
  else if (/^https?$/.test(inner.scheme))
    trace.take(ORIGIN, "a blob URL that holds an http(s) URL", inner.scheme);
  else
    trace.take(
      ORIGIN,
      "a blob URL that holds another kind of URL",
      kindOf(inner.scheme),
      inner.scheme === "blob" && "blob",
    );
}
