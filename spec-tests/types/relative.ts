// Compiled, never run. It needs neither the DOM's types nor Node's.

import { URL } from "evergreen-url";
import { fileURLToPath, pathToFileURL } from "evergreen-url/file";
import { parseReference, relative, resolve, type Reference } from "evergreen-url/relative";

export const link: string = resolve(relative(new URL("a:/b"), { href: "a:/c" }), "d/");
export const reference: Reference = parseReference(link);
export const isLocal: boolean = reference.kind === "path-absolute";
export const url: URL = pathToFileURL("a", { windows: true, cwd: "C:\\" });
export const path: string = fileURLToPath(url, { windows: true });

// @ts-expect-error There is no such kind.
export const isOther = reference.kind === "relative";
// @ts-expect-error The base is required.
resolve("a");
// @ts-expect-error A URL is never relative.
fileURLToPath(url, { cwd: "/" });
