// An array that `update` edits. A patch may remove items by value and by index, in any order, and
// neither may cost a pass over the array. So a removed item only leaves a hole, and two structures
// find items among the holes.

import { Table } from "./table.js";

/** Gives the texts under which an item can be found. Equal values have the same text. */
export type IdsOf = (item: unknown) => string[];

/** An item that was put in a slot. The slot may since have been emptied or filled anew. */
interface Filling {
  slot: number;
  item: unknown;
}

export class DraftList {
  length = 0;
  /** The items, with undefined for each that was removed. */
  readonly slots: unknown[] = [];
  /**
   * A Fenwick tree, which finds the slot of an index in logarithmic time. `counts[n]` is the number
   * of items in the `n & -n` slots that end with the nth.
   */
  private readonly counts = [0];
  /** Where each value has been put. */
  private readonly fillingsById = new Table<Filling[]>();
  /** The fillings that are not in that table yet. Only a search by value pays for entering them. */
  private unlisted: Filling[] = [];

  /** `isPrunable` is false for an array that was empty to begin with, until it is edited. */
  constructor(
    items: unknown[],
    public isPrunable = true,
  ) {
    for (const item of items) this.push(item);
  }

  get(index: number): unknown {
    return index < this.length ? this.slots[this.slotOf(index)] : undefined;
  }

  /** An index past the end appends, so it allocates nothing. Undefined removes the item. */
  set(index: number, item: unknown): void {
    if (index >= this.length) {
      if (item !== undefined) this.push(item);
    } else if (item === undefined) {
      this.clear(this.slotOf(index));
    } else {
      this.fill(this.slotOf(index), item);
    }
  }

  push(item: unknown): void {
    const n = this.counts.length;
    let count = 1;
    for (let span = 1; span < (n & -n); span *= 2) count += this.counts[n - span];
    this.counts.push(count);
    this.length++;
    this.isPrunable = true;
    this.fill(n - 1, item);
  }

  /** Removes each item that has this id. Returns whether there was one. */
  removeAll(id: string, idsOf: IdsOf): boolean {
    const table = this.fillingsById;
    for (const filling of this.unlisted) {
      for (const each of idsOf(filling.item))
        (table.get(each) ?? table.set(each, [])).push(filling);
    }
    this.unlisted = [];

    const lengthBefore = this.length;
    for (const { slot, item } of table.get(id) ?? []) {
      if (this.slots[slot] === item) this.clear(slot);
    }
    table.set(id, []);
    return this.length < lengthBefore;
  }

  private fill(slot: number, item: unknown): void {
    this.slots[slot] = item;
    this.unlisted.push({ slot, item });
  }

  private clear(slot: number): void {
    this.slots[slot] = undefined;
    this.length--;
    for (let n = slot + 1; n < this.counts.length; n += n & -n) this.counts[n]--;
  }

  private slotOf(index: number): number {
    if (this.length === this.slots.length) return index;
    let slot = 0;
    for (let span = 1 << 30; span > 0; span >>= 1) {
      if (slot + span < this.counts.length && this.counts[slot + span] <= index) {
        slot += span;
        index -= this.counts[slot];
      }
    }
    return slot;
  }
}
