// What `console.log` shows in Node, Deno and Bun.

import { defineHidden } from "../webidl/interface.js";

type Inspect = (value: unknown, options?: object) => string;

export function inBraces(items: string[]): string {
  return items.length > 0 ? `{ ${items.join(", ")} }` : "{}";
}

/** `describe` gives the text that follows the class's name. */
export function defineInspect<T extends object>(
  prototype: T,
  brand: string,
  find: (value: unknown, brand: string) => object | undefined,
  describe: (instance: T, show: Inspect) => string,
): void {
  const key =
    typeof Symbol === "function" && Symbol.for && Symbol.for("nodejs.util.inspect.custom");
  defineHidden(
    prototype,
    key,
    function (this: T, depth: number | null, options: object, inspect?: Inspect) {
      // The prototype, say. Node's default format would read its `href`, which throws.
      if (!find(this, brand)) return `${brand} {}`;
      // Past the depth that was asked for, this is what Node shows of its own classes.
      if (depth! < 0) return brand === "URL" ? "URL {}" : "[Object]";
      // An iterator has no class of its own.
      const name = Object.prototype.hasOwnProperty.call(prototype, "constructor")
        ? this.constructor.name
        : brand;
      // Node passes `inspect` from version 16.14 on.
      const show = (value: unknown): string =>
        (inspect || (JSON.stringify as Inspect))(value, options);
      return `${name} ${describe(this, show)}`;
    },
  );
}
