import type { UpdateOptions, WithQueryOptions } from "./options.js";
import type { Schema } from "./schema-types.js";

type AllOptions = WithQueryOptions & UpdateOptions & { keepEscapes?: boolean };

/** These have no default, or one that depends on other options. */
type Unset = "space" | "escapeKeys" | "nulls" | "decode" | "encode" | "transform" | "formatter";

/** The options, and what follows from them. A mark that is not in use is empty. */
export interface Settings extends Required<Omit<AllOptions, Unset>>, Pick<AllOptions, Unset> {
  open: string;
  close: string;
  /** Whether brackets may hold a name, and not just an index. */
  namesInBrackets: boolean;
  schema: Schema | undefined;
}
