import type { Dictionary } from "../objects.js";

/** A map from any string, for engines that have no `Map`. */
export class Table<Value> {
  // A prefix keeps each key from being "__proto__" or an index.
  private readonly values: Dictionary<Value> = Object.create(null);

  get(key: string): Value | undefined {
    return this.values[`$${key}`];
  }

  set(key: string, value: Value): Value {
    return (this.values[`$${key}`] = value);
  }
}
