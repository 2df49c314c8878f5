import { define, read, type Host } from "../host.js";
import { editArguments, wrap } from "../wrap.js";
import { FORM_TYPE, type ToTypedBody } from "./forms.js";
import { isForm, isURL } from "./recognize.js";

/**
 * On a request: true while it can have a body and the caller has set no content type. It is absent
 * from a request that was opened before the install.
 */
const NEEDS_TYPE = "@@evergreen-url needs type";

/** Teaches `XMLHttpRequest` to send a URLSearchParams body as a form. */
export function bridgeXMLHttpRequest(host: Host, toTypedBody: ToTypedBody): void {
  const prototype = read(read(host, "XMLHttpRequest"), "prototype") as Host | undefined;

  // A request's method and headers cannot be read back, so we note them as they are set. This runs
  // first, because `open` fires an event whose listener may set headers or send.
  editArguments(prototype, "open", (args, request) => {
    define(request, NEEDS_TYPE, !/^(?:GET|HEAD)$/i.test(args[0]), false);
    // React Native would hand the object itself to native code.
    if (isURL(host, args[1])) args[1] = args[1].href;
  });
  wrap(
    prototype,
    "setRequestHeader",
    (original) =>
      function (...args) {
        const result = original.apply(this, args);
        if (/^content-type$/i.test(args[0])) define(this, NEEDS_TYPE, false, false);
        return result;
      },
  );
  editArguments(prototype, "send", (args, request) => {
    const form = args[0];
    if (!isForm(host, form)) return;
    // A type that the body carries gives way to one that the caller set before the install.
    args[0] = NEEDS_TYPE in request ? String(form) : toTypedBody(form);
    if (request[NEEDS_TYPE]) request.setRequestHeader("Content-Type", FORM_TYPE);
  });
}
