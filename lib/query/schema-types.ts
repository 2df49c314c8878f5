// What TypeScript infers from the options. The declarations must compile on old releases, so there
// is no `const` type parameter and no `infer … extends` here or in the signatures that use this.

type Scalar = "string" | "number" | "boolean";

/** What one key must hold. `[type]` is an array of any type, and a function converts the text. */
export type Type = Scalar | `${Scalar}[]` | ((text: string) => unknown) | readonly [Type] | Schema;

export interface Schema {
  readonly [key: string]: Type;
}

/** What the type `T` gives. `Nil` is null if the options can read one, and otherwise never. */
type Infer<T, Nil> = T extends "string"
  ? string
  : T extends "number"
    ? number
    : T extends "boolean"
      ? boolean
      : T extends `${infer Item}[]`
        ? (Infer<Item, Nil> | Nil)[]
        : T extends readonly [infer Item]
          ? (Infer<Item, Nil> | Nil)[]
          : T extends (text: string) => infer Result
            ? Result
            : { -readonly [Key in keyof T]?: Infer<T[Key], Nil> | Nil };

/** A value read with options that may nest or convert it. */
export type Value<Leaf> = Leaf | Value<Leaf>[] | { [key: string]: Value<Leaf> | undefined };

type BareKey<O> = O extends { bareKeys: "null" } ? null : never;

type NullText<O> = O extends { nulls: "text" } ? null : never;

type Text<O> = string | BareKey<O>;

type AnyLeaf = string | number | boolean | null;

type Leaf<O> = "types" extends keyof O
  ? AnyLeaf
  : O extends { nesting: "json" }
    ? AnyLeaf
    : Text<O>;

/** The options under which a value is a string or an array of strings. */
type Flat = {
  arrayFormat?: "repeat";
  nesting?: "none";
  emptyArrays?: false;
  types?: false;
  formatter?: undefined;
};

type FlatValue<O> = (O extends { alwaysArray: true } ? never : Text<O>) | Text<O>[];

/** What `parse` gives for the options `O`. */
export type Parsed<O> = O extends { types: object }
  ? Infer<O["types"], BareKey<O> | NullText<O>>
  : Pick<O, keyof O & keyof Flat> extends Flat
    ? Record<string, FlatValue<O> | undefined>
    : Record<string, Value<Leaf<O>> | undefined>;
