// Keeps one value for an object where no reflection reaches it, and works even if the object is frozen.

/* eslint-disable no-restricted-globals -- WeakMap is used only where it exists */

/** Without a WeakMap, each object has a closure that holds its value. */
interface WithCell {
  cell(value?: object): object | undefined;
}

function createTable(): WeakMap<object, object> | null {
  return typeof WeakMap === "function" ? new WeakMap() : null;
}

const TABLE = /*#__PURE__*/ createTable();

/** Must be called before anyone could freeze `key`. */
export function prepareToHide(key: object): void {
  if (!TABLE) Object.defineProperty(key, "cell", { value: createCell() });
}

function createCell(): WithCell["cell"] {
  let held: object | undefined;
  return (value) => (held = value || held);
}

export function hide(key: object, value: object): void {
  if (TABLE) TABLE.set(key, value);
  else (key as WithCell).cell(value);
}

export function reveal<T extends object>(key: object): T | undefined {
  return (TABLE ? TABLE.get(key) : (key as WithCell).cell()) as T | undefined;
}
