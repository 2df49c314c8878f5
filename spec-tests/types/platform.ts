// Compiled, never run: our objects fit where the platform's are wanted, and take the platform's.

import { URL as OurURL, URLSearchParams as OurParams } from "evergreen-url";
import { fileURLToPath } from "evergreen-url/file";
import { URLPattern as OurPattern } from "evergreen-url/pattern";
import { stringify } from "evergreen-url/query";
import { relative } from "evergreen-url/relative";

export const url: URL = new OurURL(new URL("a:b"), new URL("a:b"));
export const params: URLSearchParams = new OurParams(new URLSearchParams());
export const response = fetch(new OurURL("a:b"), { method: "POST", body: new OurParams() });
export const texts: string[] = [fileURLToPath(url), relative(url, url), stringify(params)];
export const matches: boolean = new OurPattern().test(url);

// @ts-expect-error Only `install` gives our class the host's `createObjectURL` and `revokeObjectURL`.
globalThis.URL = OurURL;
