import { read, type Host } from "../host.js";
import { editArguments } from "../wrap.js";
import type { ToTypedBody } from "./forms.js";
import { isForm } from "./recognize.js";

/** Teaches `navigator.sendBeacon` to send a URLSearchParams body as a form. */
export function bridgeSendBeacon(host: Host, toTypedBody: ToTypedBody): void {
  const navigator = read(host, "navigator") as Host | undefined;
  if (!navigator) return;
  const isOwn = Object.prototype.hasOwnProperty.call(navigator, "sendBeacon");

  editArguments(isOwn ? navigator : Object.getPrototypeOf(navigator), "sendBeacon", (args) => {
    if (isForm(host, args[1])) args[1] = toTypedBody(args[1]);
  });
}
