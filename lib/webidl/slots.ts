// Internal slots. An instance has one own property, under a private symbol, that holds its slots.
// They are an object of their own so that a frozen instance goes on working. A WeakMap would hide
// them better, but adding to one takes longer than parsing a URL, and ES5 has none.

export interface Slots {
  /** The name of the interface. */
  readonly brand: string;
  /** Tells the instance from a proxy, a copy or an heir of it, as the platform does. */
  readonly owner: object;
}

function slotsKey(): symbol | string {
  const symbol = typeof Symbol === "function" && Symbol("slots");
  return typeof symbol === "symbol" ? symbol : "@@slots";
}

export const SLOTS = /*#__PURE__*/ slotsKey();

type Instance = Record<typeof SLOTS, Slots | undefined>;

export function attachSlots(owner: object, slots: object): void {
  if (typeof SLOTS === "string") Object.defineProperty(owner, SLOTS, { value: slots });
  else (owner as Record<symbol, object>)[SLOTS] = slots;
}

export function setSlots(slots: Slots): void {
  attachSlots(slots.owner, slots);
}

/** The slots of `value` if it implements the interface `brand`. */
export function findSlots<T extends Slots>(value: unknown, brand: T["brand"]): T | undefined {
  const slots = value ? (value as Instance)[SLOTS] : undefined;
  return slots && slots.owner === value && slots.brand === brand ? (slots as T) : undefined;
}

/** The receiver check that every attribute and operation starts with. */
export function requireSlots<T extends Slots>(receiver: unknown, brand: T["brand"]): T {
  // This is `findSlots` written out, as every call of a member comes through here.
  const slots = receiver ? (receiver as Instance)[SLOTS] : undefined;
  return slots && slots.owner === receiver && slots.brand === brand ? (slots as T) : notA(brand);
}

export function notA(brand: string): never {
  throw new TypeError(`"this" is not a ${brand}`);
}
