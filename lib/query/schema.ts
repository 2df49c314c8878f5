// What a schema says of one place. Reading needs that before the values are converted: whether a
// comma splits, whether digits are a key, and whether a repeat is a duplicate.

import { getOwn, isDictionary } from "./objects.js";
import type { Schema, Type } from "./schema-types.js";
import type { Settings } from "./settings.js";
import { isIndex, toStep, type Step, type Steps } from "./steps.js";

export function isSchema(type: Type | undefined): type is Schema {
  return isDictionary(type);
}

/** Whether any text is a value of the type. */
export function isTextType(type: Type | undefined): boolean {
  return type === "string" || typeof type === "function";
}

/** The type of the items, if `type` is that of an array. */
export function itemType(type: Type | undefined): Type | undefined {
  if (Array.isArray(type)) return type[0];
  return typeof type === "string" && /\]$/.test(type) ? (type.slice(0, -2) as Type) : undefined;
}

function typeOfChild(type: Type | undefined, step: Step): Type | undefined {
  const item = itemType(type);
  // A lone object stands for an array of one, so a name leads into the item.
  if (item) return typeof step === "string" ? typeOfChild(item, step) : item;
  if (typeof step !== "string") return type;
  return isSchema(type) ? getOwn(type, step) : undefined;
}

export function typeAt(path: Steps, { schema }: Settings): Type | undefined {
  return path.reduce<Type | undefined>(typeOfChild, schema);
}

export function isArrayAt(path: Steps, settings: Settings): boolean {
  return itemType(typeAt(path, settings)) !== undefined;
}

/** Digits are a name where the schema has an object, and an index where it has an array. */
export function fitToSchema(path: Steps, settings: Settings): Steps {
  return settings.schema ? fit(path, settings.schema, settings) : path;
}

function fit(path: Steps, type: Type | undefined, settings: Settings): Steps {
  return path.map((step) => {
    if (isIndex(step) && isSchema(type)) step = String(step);
    else if (typeof step === "string" && settings.indexes === "none" && itemType(type))
      step = toStep(step);
    type = typeOfChild(type, step);
    return step;
  });
}
