// The copy that `update` edits. What the edits empty is pruned once, at the end, because telling
// whether an object is empty takes as long as listing its keys.

import { checkDepth } from "../errors.js";
import { arrayIfIndexed, indexAfter, type Gaps } from "../gaps.js";
import { getOwn, hasMethod, isDictionary, setOwn, type Dictionary } from "../objects.js";
import { isDropped, type Settings } from "../settings.js";
import type { Steps } from "../steps.js";
import { DraftList } from "./draft-list.js";

/** An object that `update` edits. */
export class DraftObject {
  readonly fields: Dictionary = {};
  /** False for an object that was empty to begin with, until it is edited. */
  isPrunable = true;
  /** If this stands for an array with gaps, the rule that may make it an array again. */
  gaps: Gaps | undefined = undefined;
  private nextIndex = 0;

  get(name: string): unknown {
    return getOwn(this.fields, name);
  }

  set(name: string, value: unknown): void {
    setOwn(this.fields, name, value);
    this.isPrunable = true;
    this.nextIndex = indexAfter(name, this.nextIndex);
  }

  remove(name: string): void {
    delete this.fields[name];
  }

  /** The key that `[]` stands for, where gaps are kept. */
  freeIndex(): string {
    while (this.get(String(this.nextIndex)) !== undefined) this.nextIndex++;
    return String(this.nextIndex);
  }
}

/** Not a date, a URL or the like, which is a value. */
export function isPlain(value: unknown): value is Dictionary {
  return isDictionary(value) && !hasMethod(value, "toJSON");
}

/** A deep copy of the arrays and plain objects, less the values in `drop`. */
export function draftOf(value: unknown, path: Steps, settings: Settings): unknown {
  checkDepth(path, settings);
  const isKept = (item: unknown): boolean => !isDropped(item, settings);
  if (Array.isArray(value)) {
    const items = value.filter(isKept).map((item, i) => draftOf(item, path.concat(i), settings));
    return new DraftList(items, value.length > 0);
  }
  if (!isPlain(value)) return value;

  const object = new DraftObject();
  const names = Object.keys(value);
  for (const name of names) {
    if (isKept(value[name])) object.set(name, draftOf(value[name], path.concat(name), settings));
  }
  object.isPrunable = names.length > 0;
  return object;
}

/** The finished value, or undefined if it is pruned. */
export function finish(draft: unknown, settings: Settings): unknown {
  if (draft instanceof DraftList) {
    const items = draft.slots
      .map((item) => finish(item, settings))
      .filter((item) => item !== undefined);
    return items.length === 0 && draft.isPrunable && !settings.keepEmpty ? undefined : items;
  }
  if (!(draft instanceof DraftObject)) return draft;

  const object: Dictionary = {};
  for (const name of Object.keys(draft.fields)) {
    const value = finish(draft.fields[name], settings);
    if (value !== undefined) setOwn(object, name, value);
  }
  if (Object.keys(object).length === 0 && draft.isPrunable && !settings.keepEmpty) return undefined;
  return draft.gaps === undefined ? object : arrayIfIndexed(object, draft.gaps);
}
