// Compiled, never run: URLPattern's types.

import { URL } from "evergreen-url";
import { URLPattern as LitePattern } from "evergreen-url/lite/pattern";
import { URLPattern, type URLPatternInit, type URLPatternResult } from "evergreen-url/pattern";

const init: URLPatternInit = { pathname: "/:id", baseURL: "https://a.test" };
const pattern: URLPattern = new URLPattern(init, { ignoreCase: true });

export const lite: LitePattern = new LitePattern("/:id", "https://a.test", { ignoreCase: true });
export const matches: boolean =
  pattern.test(new URL("https://a.test/1")) && new URLPattern().test();
export const result: URLPatternResult | null = pattern.exec("/1", "https://a.test");
export const id: string | undefined = result!.pathname.groups.id;

// @ts-expect-error An optional group may be absent.
export const sure: string = result!.pathname.groups.id;
// @ts-expect-error The components are read-only.
pattern.pathname = "";
// @ts-expect-error A port is a string.
new URLPattern({ port: 80 });
