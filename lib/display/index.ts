// The entry `evergreen-url/display`: https://url.spec.whatwg.org/#url-rendering

export { checkHost, displayHost } from "./host.js";
export type { HostWarning, HostWarningCode } from "./warnings.js";
export { displayURL, type DisplayOptions } from "./url.js";
