// Compiled, never run: our classes fit where the platform's are wanted, and take the platform's.

import { URL as OurURL, URLSearchParams as OurParams } from "evergreen-url";

export const url: URL = new OurURL(new URL("a:b"), new URL("a:b"));
export const params: URLSearchParams = new OurParams(new URLSearchParams());
export const response = fetch(new OurURL("a:b"), { method: "POST", body: new OurParams() });
