// Compiled, never run. It needs neither the DOM's types nor Node's.

import { parseURL, serializeURL, URL, URLSearchParams, type URLRecord } from "evergreen-url";
import "evergreen-url/auto";
import { conformance, diff, type Finding } from "evergreen-url/conformance";
import { displayURL } from "evergreen-url/display";
import "evergreen-url/encodings";
import { fileURLToPath } from "evergreen-url/file";
import { toASCII } from "evergreen-url/idna";
import { URL as LiteURL } from "evergreen-url/lite";
import "evergreen-url/lite/auto";
import { pathToFileURL } from "evergreen-url/lite/file";
import { URLPattern as LitePattern } from "evergreen-url/lite/pattern";
import "evergreen-url/lite/pattern/auto";
import { install as installLite } from "evergreen-url/lite/polyfill";
import { relative } from "evergreen-url/lite/relative";
import { URLPattern } from "evergreen-url/pattern";
import "evergreen-url/pattern/auto";
import { install } from "evergreen-url/polyfill";
import { resolve } from "evergreen-url/relative";
import { shouldPolyfill, shouldPolyfillPattern } from "evergreen-url/should-polyfill";
import { url } from "evergreen-url/template";
import { check } from "evergreen-url/validation";
import * as wrapper from "evergreen-url/webidl2js-wrapper";

export const record: URLRecord | null = parseURL("a:b");
export const href: string = record ? serializeURL(record) : new LiteURL("a:b").href;
export const pairs: [string, string][] = [
  ...new URL("a:?b").searchParams,
  ...new URLSearchParams({ a: "1" }),
];
export const ascii: string | null = toASCII("a", { checkBidi: true });
export const action: "kept" | "patched" | "replaced" =
  install({ force: true }).action ?? installLite().action;
export const position: number = check("a b").errors[0].position;
export const ok: Promise<boolean> = conformance({ URL, URLSearchParams }).then(
  (result) => result.ok,
);
export const findings: Promise<Finding[]> = diff({ command: "a" }).then(
  (result) => result.findings,
);
export const matches: boolean = new URLPattern({}).test("a:b") && new LitePattern({}).test("a:b");
export const path: string = fileURLToPath("file:///a");
export const resolved: string = resolve("a", "b");
export const link: string = relative(pathToFileURL("/a"), "file:///b");
export const shown: string = displayURL(url`https://h.test/${1}`);
export const isNeeded: boolean = shouldPolyfill({ lite: true }) || shouldPolyfillPattern();
wrapper.URL.install({}, ["Window"]);

// @ts-expect-error The origin is read-only.
new URL("a:b").origin = "";
// @ts-expect-error There is no such option.
install({ forced: true });
// @ts-expect-error No entry declares a global unless it is asked to.
globalThis.URL.canParse("a:b");
