import { read, type Host } from "../host.js";
import { editArguments } from "../wrap.js";
import { toBlob, type ToTypedBody } from "./forms.js";
import { isForm } from "./recognize.js";

/**
 * Old releases of Chromium, such as 64, send even their own form as plain text in a beacon. No probe
 * can see that without sending one. A Blob is right in every release, so all before 100 get one.
 */
const OLD_CHROMIUM = /Chrome\/\d\d\./;

/** Teaches `navigator.sendBeacon` to send a URLSearchParams body as a form. */
export function bridgeSendBeacon(host: Host, toTypedBody: ToTypedBody): void {
  const navigator = read(host, "navigator") as Host | undefined;
  if (!navigator) return;
  const isOwn = Object.prototype.hasOwnProperty.call(navigator, "sendBeacon");
  const needsBlob = OLD_CHROMIUM.test(read(navigator, "userAgent"));

  editArguments(isOwn ? navigator : Object.getPrototypeOf(navigator), "sendBeacon", (args) => {
    if (isForm(host, args[1])) args[1] = needsBlob ? toBlob(host, args[1]) : toTypedBody(args[1]);
  });
}
