import { define, read, type Host } from "../host.js";
import { FORM_TYPE, isForm, toArray, wrap } from "./wrap.js";

/** On a request: true while it can have a body and the caller has set no content type. */
const NEEDS_TYPE = "@@evergreen-url needs type";

/** Teaches `XMLHttpRequest` to send a URLSearchParams body as a form. */
export function bridgeXMLHttpRequest(host: Host): void {
  const prototype = read(read(host, "XMLHttpRequest"), "prototype") as Host | undefined;

  // A request's method and headers cannot be read back, so we note them as they are set.
  wrap(
    prototype,
    "open",
    (original) =>
      function (method) {
        // First, because `open` fires an event whose listener may set headers or send.
        define(this, NEEDS_TYPE, !/^(?:GET|HEAD)$/i.test(method), false);
        return original.apply(this, toArray(arguments));
      },
  );
  wrap(
    prototype,
    "setRequestHeader",
    (original) =>
      function (name) {
        const result = original.apply(this, toArray(arguments));
        if (/^content-type$/i.test(name)) define(this, NEEDS_TYPE, false, false);
        return result;
      },
  );
  wrap(
    prototype,
    "send",
    (original) =>
      function (body) {
        if (!isForm(host, body)) return original.apply(this, toArray(arguments));
        if (this[NEEDS_TYPE]) this.setRequestHeader("Content-Type", FORM_TYPE);
        return original.call(this, String(body));
      },
  );
}
