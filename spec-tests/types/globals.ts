// Compiled, never run: the opt-in globals, in a project that has only ES5's types.

/// <reference types="evergreen-url/globals" />

import { URL as ImportedURL } from "evergreen-url";
import "evergreen-url/pattern/globals";

export const url: URL = new URL("b", new ImportedURL("https://a.test"));
export const imported: ImportedURL | null = URL.parse("a:b");
export const params: URLSearchParams = url.searchParams;
export const value: string | null = new globalThis.URLSearchParams([["a", "1"]]).get("a");
export const pattern: URLPattern = new URLPattern({ pathname: "/:id" });

// @ts-expect-error The origin is read-only.
url.origin = "";
// @ts-expect-error A number is not a query.
new URLSearchParams(1);
// @ts-expect-error Nothing else of the DOM comes with them.
new Request(url);
