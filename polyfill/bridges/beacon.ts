import { read, type Host } from "../host.js";
import { FORM_TYPE, isForm, toArray, wrap } from "./wrap.js";

/**
 * Teaches `navigator.sendBeacon` to send a URLSearchParams body as a form.
 *
 * A beacon has no headers, so the body must carry its type: as an instance of `NativeParams`, if
 * the host has a class that it knows, or else as a Blob, which writes the type in lowercase.
 */
export function bridgeSendBeacon(host: Host, NativeParams: Host[string]): void {
  const navigator = read(host, "navigator") as Host | undefined;
  if (!navigator) return;
  const isOwn = Object.prototype.hasOwnProperty.call(navigator, "sendBeacon");

  wrap(
    isOwn ? navigator : Object.getPrototypeOf(navigator),
    "sendBeacon",
    (original) =>
      function (url, body) {
        if (!isForm(host, body)) return original.apply(this, toArray(arguments));
        const text = String(body);
        return original.call(
          this,
          url,
          NativeParams ? new NativeParams(text) : new host.Blob([text], { type: FORM_TYPE }),
        );
      },
  );
}
