// Compiled, never run. It needs neither the DOM's types nor Node's.

import { URL } from "evergreen-url";
import { checkHost, displayHost, displayURL } from "evergreen-url/display";
import type { DisplayOptions, HostWarning, HostWarningCode } from "evergreen-url/display";

const options: DisplayOptions = { scheme: false, maxLength: 40, isolate: undefined };
export const texts: string[] = [displayURL(new URL("a:b"), options), displayURL({ href: "a:b" })];
export const warnings: HostWarning[] = checkHost(displayHost("a"));
export const code: HostWarningCode = warnings[0].code;
export const isMixed: boolean = code === "mixed-scripts";

// @ts-expect-error There is no such code.
export const isOther = code === "phishing";
// @ts-expect-error A URL is not a host.
displayHost(new URL("a:b"));
// @ts-expect-error The length is a number.
displayURL("a:b", { maxLength: "40" });
