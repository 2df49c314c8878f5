// What `console.log` shows in Node, Deno and Bun.

import { defineHidden } from "../webidl/interface.js";
import { findSlots } from "../webidl/slots.js";

export type Show = (value: unknown) => string;

interface InspectOptions {
  depth?: number | null;
}

type Inspect = (value: unknown, options: InspectOptions) => string;

/** `describe` gives the text that follows the class's name. */
export function defineInspect<T extends object>(
  prototype: T,
  brand: string,
  describe: (instance: T, show: Show) => string,
): void {
  if (typeof Symbol !== "function" || !Symbol.for) return;
  defineHidden(
    prototype,
    Symbol.for("nodejs.util.inspect.custom"),
    function (this: T, depth: number | null, options: InspectOptions, inspect?: Inspect): unknown {
      // Returning the object itself asks for the default format. The prototype gets that.
      if (!findSlots(this, brand)) return this;
      const name = Object.prototype.hasOwnProperty.call(prototype, "constructor")
        ? this.constructor.name
        : brand;
      if (depth !== null && depth < 0) return `[${name}]`;
      const nested = Object.assign({}, options, { depth });
      // Node passes `inspect` from version 16.14 on.
      return `${name} ${describe(this, (value) => (inspect ? inspect(value, nested) : JSON.stringify(value, null, 2)))}`;
    },
  );
}

export function braces(items: string[]): string {
  return items.length > 0 ? `{ ${items.join(", ")} }` : "{}";
}
