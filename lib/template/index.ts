// The entry `evergreen-url/template`.

export type { SearchParamsLike } from "../infra/search-params.js";
export { url, type TemplateValue } from "./url.js";
