import { serializeOrigin } from "../parser/origin.js";
import { serialize } from "../parser/serializer.js";
import { fromRecord, type URLRecord } from "./url-record.js";

/** https://url.spec.whatwg.org/#concept-url-serializer */
export function serializeURL(url: URLRecord, excludeFragment?: boolean): string {
  const parsed = fromRecord(url);
  if (excludeFragment) parsed.fragment = null;
  return serialize(parsed).href;
}

/** The serialization of https://url.spec.whatwg.org/#concept-url-origin, or "null" if it is opaque. */
export function serializeURLOrigin(url: URLRecord): string {
  return serializeOrigin(serialize(fromRecord(url)));
}

/** https://url.spec.whatwg.org/#serialize-an-integer */
export function serializeInteger(integer: number): string {
  return String(integer);
}
