// With no options, each key is a name and each value is text. This is `readPairs` for that case,
// about a tenth faster for asking no questions. A property test holds the two to the same answer.

import { indexBefore, toScalarValueString } from "../../infra/strings.js";
import { standardDecode } from "../codec.js";
import { checkPairCount } from "../errors.js";
import { hasOwn, setOwn, type Dictionary } from "../objects.js";
import { NO_OPTIONS } from "../settings.js";

export function readFlat(query: string): Dictionary {
  query = toScalarValueString(query);
  const length = query.length;
  const result: Dictionary = {};
  let count = 0;
  // The next "=", "%" and "+" are looked for again only once they are behind us.
  let equals = -1;
  let percent = -1;
  let plus = -1;

  for (let start = 0, end; start < length; start = end + 1) {
    end = indexBefore(query, "&", start, length);
    if (end === start) continue;
    if (equals < start) equals = indexBefore(query, "=", start, length);
    if (percent < start) percent = indexBefore(query, "%", start, length);
    if (plus < start) plus = indexBefore(query, "+", start, length);

    const keyEnd = Math.min(equals, end);
    let key = query.slice(start, keyEnd);
    let value = keyEnd < end ? query.slice(keyEnd + 1, end) : "";
    if (percent < keyEnd || plus < keyEnd) key = standardDecode(key);
    if (percent < end || plus < end) value = standardDecode(value);
    checkPairCount(++count, key, NO_OPTIONS);
    addValue(result, key, value);
  }
  return result;
}

/** A key that comes again gets an array of its values. */
function addValue(result: Dictionary, key: string, value: string): void {
  const existing = result[key];
  if (existing === undefined) result[key] = value;
  else if (!hasOwn(result, key)) setOwn(result, key, value);
  else if (Array.isArray(existing)) existing.push(value);
  else result[key] = [existing, value];
}
