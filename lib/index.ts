// The entry `evergreen-url`: the two classes, and the rest of whatwg-url's exports.

export { URL } from "./classes/url.js";
export { URLSearchParams, type URLSearchParamsInit } from "./classes/url-search-params.js";

export { serializeHost } from "./host/host.js";
export type { Host } from "./host/types.js";
export type { ValidationErrorName } from "./infra/validation-error.js";
export { setThePassword, setTheUsername } from "./parser/credentials.js";
export { cannotHaveAUsernamePasswordPort } from "./parser/record.js";
export type { StateName } from "./infra/state-name.js";
export { percentDecodeBytes, percentDecodeString } from "./percent-encoding/bytes.js";
export {
  basicURLParse,
  isValidURLString,
  parseURL,
  parseURLWithValidationErrors,
  type BasicParseOptions,
  type ParseOptions,
} from "./records/parse.js";
export { percentDecode } from "./records/percent-decode.js";
export { serializeInteger, serializeURL, serializeURLOrigin } from "./records/serialize.js";
export { hasAnOpaquePath, serializePath, type URLRecord } from "./records/url-record.js";
