// What each pair of a patch does to the draft.

import { isEmptyArray } from "../keys.js";
import { hasMethod } from "../objects.js";
import { convert, interpret } from "../read/convert.js";
import { isArrayAt, typeAt } from "../schema.js";
import { isDropped, type Settings } from "../settings.js";
import { endsInAppend, pathId, type Steps } from "../steps.js";
import { DraftList } from "./draft-list.js";
import { draftOf, type DraftObject } from "./draft.js";
import { appendAt, contentOf, findPlace, makePlace, type Place } from "./places.js";
import { Table } from "./table.js";

/** One pair of a patch. It has several texts if commas part its value. */
export interface Edit {
  action: "set" | "remove" | "toggle";
  path: Steps;
  texts: (string | null)[];
}

/** A value that is not in a list, with the ids under which a search finds it. */
interface Searched {
  value: unknown;
  ids: string[];
}

export class Editor {
  /** By path, whether the patch has set that place. */
  private readonly assigned = new Table<boolean>();
  /** By path, the lone value that was last searched, so that a long one is converted only once. */
  private readonly searched = new Table<Searched>();

  constructor(
    private readonly root: DraftObject,
    private readonly settings: Settings,
  ) {}

  apply({ action, path, texts }: Edit): void {
    const arrayPath = endsInAppend(path) ? path.slice(0, -1) : path;
    if (action === "remove" && texts.length === 1 && !texts[0]) {
      this.removeKey(arrayPath);
    } else if (action !== "set") {
      this.removeOrToggle(arrayPath, texts, action === "toggle");
    } else if (isEmptyArray({ path, text: texts[0] }, this.settings)) {
      makePlace(this.root, arrayPath, this.settings).set(new DraftList([], false));
    } else {
      this.set(path, texts);
    }
  }

  private removeKey(path: Steps): void {
    findPlace(this.root, path, this.settings)?.set(undefined);
  }

  private set(path: Steps, texts: Edit["texts"]): void {
    const { root, settings } = this;
    const rule = this.ruleFor(path);
    if (rule === "first") return;
    const values = texts.map((text) => this.read(text, path)).filter((value) => this.isKept(value));
    if (values.length === 0) {
      if (rule === "last") this.removeKey(path);
      return;
    }

    const isAppend = endsInAppend(path);
    let place = makePlace(root, path, settings);
    values.forEach((value, i) => {
      if (isAppend && i > 0) place = place.next();
      const replaces = (i === 0 && rule === "last") || place.get() === undefined;
      if (replaces) place.set(draftOf(value, path, settings));
      else appendAt(place, draftOf(this.unwrap(value), path, settings));
    });
  }

  /** A patch replaces what was there. If it sets one place twice, `duplicates` decides. */
  private ruleFor(path: Steps): Settings["duplicates"] {
    const id = pathId(path);
    const isRepeat = this.assigned.get(id);
    this.assigned.set(id, true);
    if (!isRepeat) return "last";
    const addsItem = path.indexOf(null) >= 0 || isArrayAt(path, this.settings);
    return addsItem ? "combine" : this.settings.duplicates;
  }

  private removeOrToggle(path: Steps, texts: Edit["texts"], isToggle: boolean): void {
    const { root, settings } = this;
    const placeId = pathId(path);
    const lone =
      this.searched.get(placeId) ?? this.searched.set(placeId, { value: undefined, ids: [] });
    let place = findPlace(root, path, settings);
    let made: Place | undefined;
    for (const text of texts) {
      const value = this.read(text, path);
      const id = idOf(this.unwrap(value));
      const wasThere = place && id !== undefined && this.removeAll(id, place, path, lone);
      if (isToggle && !wasThere && this.isKept(value)) {
        place = made ??= makePlace(root, path, settings);
        appendAt(place, draftOf(this.unwrap(value), path, settings));
      }
    }
  }

  /** Removes each value at the place that has this id. Returns whether there was one. */
  private removeAll(id: string, place: Place, path: Steps, lone: Searched): boolean {
    const value = contentOf(place, path, this.settings);
    if (value instanceof DraftList) return value.removeAll(id, (item) => this.idsOf(item, path));

    if (lone.value !== value) lone.ids = this.idsOf(value, path);
    lone.value = value;
    if (lone.ids.indexOf(id) < 0) return false;
    place.set(undefined);
    return true;
  }

  /** An item matches its own value and, with `types`, the one that its text converts to. */
  private idsOf(item: unknown, path: Steps): string[] {
    const ids = [idOf(item)];
    if (this.settings.types && typeof item === "string") {
      try {
        ids.push(idOf(this.unwrap(this.read(item, path))));
      } catch {
        // It does not fit the schema, so it is not a value of the patch, which does.
      }
    }
    return ids.filter((id) => id !== undefined);
  }

  private read(text: string | null, path: Steps): unknown {
    const { settings } = this;
    return convert(interpret(text, settings), typeAt(path, settings), path, settings);
  }

  /** A schema's array type, or `alwaysArray`, makes an array of one value. This is that value. */
  private unwrap(value: unknown): unknown {
    return Array.isArray(value) && this.settings.nesting !== "json" ? value[0] : value;
  }

  private isKept(value: unknown): boolean {
    return value !== undefined && !isDropped(this.unwrap(value), this.settings);
  }
}

/** A text that equal values share. Dates and the like compare by `toJSON`, other objects not at all. */
function idOf(value: unknown): string | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== "object" || value === null) return `${typeof value} ${String(value)}`;
  return hasMethod(value, "toJSON") ? `JSON ${JSON.stringify(value)}` : undefined;
}
