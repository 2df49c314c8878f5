// A mark on a function, by which the installer of any copy of this package knows it for one of ours.
// It is a string because copies share no symbol on engines without `Symbol.for`.

const MARK = "@@evergreen-url";

export function markAsOurs(method: object): void {
  Object.defineProperty(method, MARK, { value: true, writable: true, configurable: true });
}

export function isOurs(method: object): boolean {
  return Object.prototype.hasOwnProperty.call(method, MARK);
}
