import { convert, interpret, itemType } from "./convert.js";
import { draftOf, editAt, finish, isPlain, itemsOf, type Edit } from "./draft.js";
import { checkDepth, checkPairCount } from "./errors.js";
import { getOwn, isDictionary, type Dictionary } from "./objects.js";
import type { Options, Path } from "./options.js";
import { listPairs, withoutPrefix } from "./pairs.js";
import { locate } from "./parse.js";
import type { Type } from "./schema-types.js";
import { settle, type Settings } from "./settings.js";

export interface UpdateOptions extends Options {
  /** Keep the arrays and objects that the patch empties. */
  keepEmpty?: boolean;
}

/** At the end of a key as it is written, so that an escaped "-" is data. Forms escape "~". */
const OPERATOR = /(?:-|~|%7[Ee])$/;

/**
 * Gives a copy of `object` with a patch applied. The patch is a query string: `a=1` sets, `a[]=1`
 * appends, `a.b=1` sets inside, `a-=` removes a key, `a-=1` removes a value and `a~=1` toggles one.
 *
 *     update({ a: ["0", "1"] }, "a~=1"); // { a: ["0"] }
 *
 * Here the default `nesting` is "mixed".
 */
export function update(
  object: object,
  patch: string | null | undefined,
  options: UpdateOptions = {},
): Record<string, unknown> {
  if (!isPlain(object)) throw new TypeError("The object to update must be a plain object");
  const nesting = { value: options.nesting || "mixed", enumerable: true };
  const settings = settle(Object.create(options, { nesting }));
  const root: Dictionary = { draft: draftOf(object, [], settings) };
  // A key that the patch sets twice gets both values.
  const assigned: Record<string, true | undefined> = {};
  let count = 0;

  for (const text of withoutPrefix(patch).split(settings.separator)) {
    const rawKey = text.split(settings.equals, 1)[0];
    const operator = (OPERATOR.exec(rawKey) || [""])[0];
    const withoutOperator =
      rawKey.slice(0, rawKey.length - operator.length) + text.slice(rawKey.length);

    for (const pair of listPairs(withoutOperator, settings)) {
      checkPairCount(++count, pair[0], settings);
      const located = locate(pair[0], pair[1], settings);
      const path = located[0];
      checkDepth(path, settings);
      // A value is removed from, or toggled in, the array itself.
      if (operator && path[path.length - 1] === null) path.pop();
      const id = JSON.stringify(path);
      const edit =
        operator === "-" && !located[1]
          ? () => undefined
          : editFor(operator, located[1], path, !!assigned[id], settings);
      if (!operator) assigned[id] = true;
      editAt(root, (["draft"] as Path).concat(path), 0, edit);
    }
  }
  return (finish(root.draft, !options.keepEmpty) || {}) as Dictionary;
}

function editFor(
  operator: string,
  text: string | null,
  path: Path,
  isRepeat: boolean,
  settings: Settings,
): Edit {
  const type = typeAt(path, settings);
  const read = (item: string | null): unknown =>
    convert(interpret(item, settings), type, path, settings);
  const converted = read(text);
  // A schema's array type, or `alwaysArray`, has made an array of the one value.
  const isWrapped = Array.isArray(converted) && settings.nesting !== "json";
  const value: unknown = isWrapped ? converted[0] : converted;
  const isDropped = settings.drop.indexOf(value) >= 0;
  const matches = (item: unknown): boolean =>
    item === value || (!!settings.types && typeof item === "string" && convertsTo(item));

  function convertsTo(item: string): boolean {
    try {
      return ([] as unknown[]).concat(read(item))[0] === value;
    } catch {
      // It does not fit the schema, so it is not the value, which does.
      return false;
    }
  }

  return (existing) => {
    const items = itemsOf(existing);
    if (operator && items.some(matches))
      return Array.isArray(existing) ? items.filter((item) => !matches(item)) : undefined;
    if (!operator && (!isRepeat || existing === undefined))
      return isDropped ? undefined : draftOf(converted, path, settings);
    if (operator === "-" || isDropped) return existing;
    items.push(value);
    return items;
  };
}

/** The schema's entry for a path. */
function typeAt(path: Path, { types }: Settings): Type | undefined {
  let type: unknown = typeof types === "object" ? types : undefined;
  for (const step of path) {
    if (typeof step === "string") type = isDictionary(type) ? getOwn(type, step) : undefined;
    else type = itemType(type as Type | undefined) || type;
  }
  return type as Type | undefined;
}
