import { checkPairCount } from "../errors.js";
import { locate } from "../keys.js";
import type { Dictionary } from "../objects.js";
import type { UpdateOptions } from "../options.js";
import { equalsOutsideBrackets, readPairs, withoutPrefix, type OnPair } from "../read/pairs.js";
import { settle, type Settings } from "../settings.js";
import { pathId } from "../steps.js";
import { transforming } from "../transform.js";
import { draftOf, finish, isPlain, type DraftObject } from "./draft.js";
import { Editor, type Edit } from "./editor.js";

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
  options?: UpdateOptions,
): Record<string, unknown> {
  if (!isPlain(object)) throw new TypeError("The object to update must be a plain object");
  const settings = settle(options, "read", "mixed");
  const root = draftOf(object, [], settings) as DraftObject;
  const editor = new Editor(root, settings);
  for (const edit of readPatch(withoutPrefix(patch), settings)) editor.apply(edit);
  return (finish(root, settings) ?? {}) as Dictionary;
}

function readPatch(patch: string, settings: Settings): Edit[] {
  const edits: Edit[] = [];
  let action: Edit["action"];
  let count = 0;

  const onPair: OnPair = (key, value, isNextItem) => {
    checkPairCount(++count, key, settings);
    const last = isNextItem ? edits[edits.length - 1] : undefined;
    if (last && !settings.formatter) return last.texts.push(value);
    const { path, text } = locate(key, value, settings);
    if (last && pathId(path) === pathId(last.path)) last.texts.push(text);
    else edits.push({ action, path, texts: [text] });
  };

  for (const pair of patch.split(settings.separator)) {
    const keyEnd = equalsOutsideBrackets(pair, settings);
    const key = pair.slice(0, keyEnd).replace(OPERATOR, "");
    if (key.length === keyEnd) action = "set";
    else action = pair.charAt(key.length) === "-" ? "remove" : "toggle";
    readPairs(key + pair.slice(keyEnd), settings, transforming(onPair, settings));
  }
  return edits;
}
