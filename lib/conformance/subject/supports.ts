// Reads what a subject says that it can be asked.

import { SETTERS } from "../components.js";
import { PROPERTIES, type Classes, type Supports } from "./protocol.js";

/** What version 1 of the protocol, which has no declaration, takes for granted. */
const DEFAULTS: Required<Supports> = {
  loneSurrogates: true,
  fields: PROPERTIES,
  setters: SETTERS,
  base: true,
  query: true,
  pattern: false,
};

export function declarationOf({ URLPattern, supports }: Classes): Supports {
  // A library may have an export of this name for reasons of its own.
  return { pattern: URLPattern !== undefined, ...(typeof supports === "object" ? supports : {}) };
}

function check(key: string, value: unknown): void {
  if (!Object.hasOwn(DEFAULTS, key))
    throw new Error(`"${key}" is not one of ${Object.keys(DEFAULTS).join(", ")}`);
  const all = DEFAULTS[key as keyof Supports] as boolean | readonly string[];
  if (typeof all === "boolean") {
    if (typeof value !== "boolean") throw new Error(`"${key}" must be true or false`);
  } else if (!Array.isArray(value) || !value.every((name) => all.includes(name))) {
    throw new Error(`"${key}" must be a list of some of ${all.join(", ")}`);
  }
}

/** `line` is JSON, of the form `{"supports":{…}}`. */
export function readSupports(line = '{"supports":{}}'): Required<Supports> {
  try {
    const { supports } = JSON.parse(line);
    if (supports?.constructor !== Object) throw new Error("it is not an object");
    for (const [key, value] of Object.entries(supports)) check(key, value);
    return { ...DEFAULTS, ...supports };
  } catch (error) {
    throw new Error(`Could not read what the subject supports: ${(error as Error).message}`, {
      cause: error,
    });
  }
}
