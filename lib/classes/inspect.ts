// What `console.log` shows in Node, Deno and Bun.

import { defineHidden } from "../webidl/interface.js";
import { findSlots } from "../webidl/slots.js";

type Inspect = (value: unknown, options?: object) => string;

/** `describe` gives the text that follows the class's name. */
export function defineInspect<T extends object>(
  prototype: T,
  brand: string,
  describe: (instance: T, show: Inspect) => string,
): void {
  const key =
    typeof Symbol === "function" && Symbol.for && Symbol.for("nodejs.util.inspect.custom");
  defineHidden(
    prototype,
    key,
    function (this: T, _depth: unknown, options: object, inspect?: Inspect) {
      // The prototype, say. Node's default format would read its `href`, which throws.
      if (!findSlots(this, brand)) return `${brand} {}`;
      // Node passes `inspect` from version 16.14 on.
      const show = (value: unknown): string =>
        (inspect || (JSON.stringify as Inspect))(value, options);
      return `${this.constructor.name} ${describe(this, show)}`;
    },
  );
}
