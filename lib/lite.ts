// The entry `evergreen-url/lite`. The build gives it `idna/unicode-domain.lite.ts`.

export { URL } from "./classes/url.js";
export { URLSearchParams, type URLSearchParamsInit } from "./classes/url-search-params.js";
