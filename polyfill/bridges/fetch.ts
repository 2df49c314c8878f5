import { isObject } from "../../lib/webidl/conversions.js";
import { attempt, read, type Host } from "../host.js";
import { editArguments, editConstructorArguments, wrap, type Arguments } from "../wrap.js";
import { FORM_TYPE, SAMPLE_URL } from "./forms.js";
import { overlay } from "./init.js";
import { isForm } from "./recognize.js";

/** Teaches `fetch`, `fetchLater`, `Request` and `Response` to take a URLSearchParams as a form. */
export function bridgeFetch(host: Host): void {
  /** (input, init) */
  function editRequest(args: Arguments): void {
    const body = args[1] && args[1].body;
    if (!isForm(host, body)) return;
    const init = (args[1] = overlay(args[1]));
    // What `init` leaves out comes from the input, if that is a Request.
    const member = (name: string): Host[string] => {
      const value = init[name];
      return value === undefined ? read(args[0], name) : value;
    };
    const headers = member("headers");
    init.body = String(body);
    init.headers = withFormType(
      host,
      member("mode") === "no-cors" ? safelisted(host, headers) : headers,
    );
  }

  /** (body, init) */
  function editResponse(args: Arguments): void {
    if (!isForm(host, args[0])) return;
    args[0] = String(args[0]);
    // An `init` of the wrong type is left for the host to refuse.
    if (args[1] && !isObject(args[1])) return;
    const init = (args[1] = overlay(args[1]));
    init.headers = withFormType(host, init.headers);
  }

  wrap(
    host,
    "fetch",
    (original) =>
      function (...args) {
        try {
          editRequest(args);
        } catch (error) {
          return Promise.reject(error);
        }
        return original.apply(this, args);
      },
  );
  editArguments(host, "fetchLater", editRequest);
  editConstructorArguments(host, "Request", editRequest, SAMPLE_URL);
  editConstructorArguments(host, "Response", editResponse, "");
}

/** The headers that the host lets a "no-cors" request keep. It drops most content types. */
function safelisted(host: Host, headers: Host | undefined): Host | undefined {
  return (
    attempt(() => new host.Request(SAMPLE_URL, { mode: "no-cors", headers }).headers) || headers
  );
}

/** A copy of `headers`, with the form's content type unless they have one. */
function withFormType(host: Host, headers: Host | undefined): Host {
  if (typeof host.Headers === "function") {
    const copy = new host.Headers(headers === undefined ? {} : headers);
    if (!copy.has("content-type")) copy.set("content-type", FORM_TYPE);
    return copy;
  }
  // The smallest fetch polyfills take only a plain object.
  const copy: Host = {};
  for (const name in headers) copy[name] = headers[name];
  if (!Object.keys(copy).some((name) => /^content-type$/i.test(name)))
    copy["content-type"] = FORM_TYPE;
  return copy;
}
