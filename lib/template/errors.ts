/** A value may be a secret, so an error gives only its number, counted from 1. */
export function refuse(number: number, reason: string): never {
  throw new TypeError(`Value ${number} of the URL template ${reason}`);
}
