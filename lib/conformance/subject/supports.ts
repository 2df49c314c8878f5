// Reads what a subject says that it can be asked.

import { SETTERS } from "../components.js";
import {
  GREETING,
  PARAMS_METHODS,
  PROPERTIES,
  URL_METHODS,
  type Classes,
  type Supports,
} from "./protocol.js";

/** What version 1 of the protocol, which has no declaration, takes for granted. */
const DEFAULTS: Required<Supports> = {
  loneSurrogates: true,
  fields: PROPERTIES,
  setters: SETTERS,
  base: true,
  query: true,
  pattern: false,
  sequences: false,
  urlMethods: [],
  paramsMethods: [],
};

/** What the keys that are lists may hold. */
const NAMES: Record<string, readonly string[] | undefined> = {
  fields: PROPERTIES,
  setters: SETTERS,
  urlMethods: URL_METHODS,
  paramsMethods: PARAMS_METHODS,
};

/** Something that has the methods of `URLSearchParams`, even if the library does not export it. */
function paramsOf({ URL, URLSearchParams }: Classes): object | undefined {
  if (URLSearchParams) return URLSearchParams.prototype;
  try {
    return (new URL(GREETING.input) as { searchParams?: object }).searchParams;
  } catch {
    // The cases will show what is wrong with its constructor.
    return undefined;
  }
}

function has(object: object | undefined, name: string): boolean {
  // Every object inherits a `toString`, which does not count.
  if (name === "toString" && object?.toString === Object.prototype.toString) return false;
  return name in Object(object);
}

export function declarationOf(classes: Classes): Supports {
  const { URL, URLPattern, supports } = classes;
  const params = paramsOf(classes) ?? {};
  return {
    pattern: URLPattern !== undefined,
    sequences: true,
    urlMethods: URL_METHODS.filter((name) =>
      has(name.startsWith("to") ? URL.prototype : URL, name),
    ),
    paramsMethods: PARAMS_METHODS.filter((name) =>
      has(params, name === "next" || name === "copy" ? "entries" : name),
    ),
    // A library may have an export of this name for reasons of its own.
    ...(typeof supports === "object" ? supports : {}),
  };
}

function check(key: string, value: unknown): void {
  if (!Object.hasOwn(DEFAULTS, key))
    throw new Error(`"${key}" is not one of ${Object.keys(DEFAULTS).join(", ")}`);
  const all = NAMES[key];
  if (!all) {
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
