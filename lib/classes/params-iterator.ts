// https://webidl.spec.whatwg.org/#es-default-iterator-object

import { defineHidden, definePrototype } from "../webidl/interface.js";
import { attachSlots, findSlots, requireSlots, type Slots } from "../webidl/slots.js";
import { ITERATOR } from "../webidl/symbols.js";
import { defineInspect, inBraces } from "./inspect.js";
import { listOf, type Params } from "./params-slots.js";

/** Whatever type the built-in iterators have under the user's TypeScript version and `lib`. */
export type URLSearchParamsIterator<T> = ReturnType<T[][typeof Symbol.iterator]>;

export const enum Kind {
  Key,
  Value,
  Entry,
}

const BRAND = "URLSearchParams Iterator";

interface IteratorSlots extends Slots {
  readonly brand: typeof BRAND;
  readonly params: Params;
  readonly kind: Kind;
  index: number;
}

/** %IteratorPrototype%, or a stand-in on an engine that has none. */
function iteratorPrototype(): object {
  const values = ITERATOR && ([] as never as Record<symbol, (() => object) | undefined>)[ITERATOR];
  const found =
    values && (Object.getPrototypeOf(Object.getPrototypeOf(values.call([]))) as object | null);
  if (found && ITERATOR! in found) return found;
  const standIn = {};
  defineHidden(standIn, ITERATOR, function (this: unknown) {
    return this;
  });
  return standIn;
}

function createPrototype(): object {
  const prototype = Object.create(iteratorPrototype()) as object;
  defineHidden(prototype, "next", function next(this: unknown): IteratorResult<unknown> {
    const slots = requireSlots<IteratorSlots>(this, BRAND);
    const { index, kind } = slots;
    const list = listOf(slots.params);
    if (index >= list.length) return { value: undefined, done: true };
    slots.index = index + 2;
    return {
      value: kind === Kind.Entry ? [list[index], list[index + 1]] : list[index + kind],
      done: false,
    };
  });
  definePrototype(prototype, BRAND);
  defineInspect(prototype, BRAND, findSlots, (iterator, show) => {
    // A second iterator at the same place, so that showing this one does not advance it.
    const { params, kind, index } = requireSlots<IteratorSlots>(iterator, BRAND);
    const copy = createIterator(params, kind, index);
    const items: string[] = [];
    for (let step = copy.next(); !step.done; step = copy.next()) items.push(show(step.value));
    return inBraces(items);
  });
  return prototype;
}

const PROTOTYPE = /*#__PURE__*/ createPrototype();

export function createIterator<T>(
  params: Params,
  kind: Kind,
  index: number,
): URLSearchParamsIterator<T> {
  const iterator = Object.create(PROTOTYPE) as URLSearchParamsIterator<T>;
  const slots: IteratorSlots = { brand: BRAND, params, kind, index };
  attachSlots(iterator, slots);
  return iterator;
}
