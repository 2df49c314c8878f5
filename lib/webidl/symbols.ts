/** A well-known symbol, from the engine or from a polyfill that was loaded first. */
function wellKnown(name: "iterator" | "toStringTag"): symbol | undefined {
  return typeof Symbol === "function" ? Symbol[name] : undefined;
}

export const ITERATOR = /*#__PURE__*/ wellKnown("iterator");
export const TO_STRING_TAG = /*#__PURE__*/ wellKnown("toStringTag");
