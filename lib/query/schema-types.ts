type Scalar = "string" | "number" | "boolean";

/** What one key must hold. `[type]` is an array of any type, and a function converts the text. */
export type Type = Scalar | `${Scalar}[]` | ((text: string) => unknown) | readonly [Type] | Schema;

export interface Schema {
  readonly [key: string]: Type;
}

type Infer<T> = T extends "string"
  ? string
  : T extends "number"
    ? number
    : T extends "boolean"
      ? boolean
      : T extends `${infer Item}[]`
        ? Infer<Item>[]
        : T extends readonly [infer Item]
          ? Infer<Item>[]
          : T extends (text: string) => infer Result
            ? Result
            : { -readonly [Key in keyof T]?: Infer<T[Key]> };

/** A value read with options that may nest or convert it. */
export type Value<Leaf> = Leaf | Value<Leaf>[] | { [key: string]: Value<Leaf> | undefined };

type Null<O> = O extends { bareKeys: "null" } ? null : never;

/** The options under which a value is a string or an array of strings. */
type Flat = { arrayFormat?: "repeat"; nesting?: "none"; types?: false; formatter?: undefined };

/** What `parse` gives for the options `O`. */
export type Parsed<O> = O extends { types: infer S extends object }
  ? Infer<S>
  : Pick<O, keyof O & keyof Flat> extends Flat
    ? Record<
        string,
        | (O extends { alwaysArray: true } ? never : string | Null<O>)
        | (string | Null<O>)[]
        | undefined
      >
    : Record<
        string,
        | Value<
            "types" extends keyof O
              ? AnyLeaf
              : O extends { nesting: "json" }
                ? AnyLeaf
                : string | Null<O>
          >
        | undefined
      >;

type AnyLeaf = string | number | boolean | null;
