// Node 8 to 18 know a URL by symbols that they keep private, but that any URL of theirs gives away.

import { URL } from "../../lib/classes/index.js";
import { defineHidden } from "../../lib/webidl/interface.js";
import { SLOTS } from "../../lib/webidl/slots.js";
import type { Host } from "../host.js";

function findSymbol(holder: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(holder).filter(
    (symbol) => String(symbol) === `Symbol(${description})`,
  )[0];
}

export function lendSymbols(NodeURL: Host[string]): void {
  const sample = new NodeURL("a:b");
  const context = findSymbol(sample, "context");
  const query = findSymbol(sample, "query");
  const format = findSymbol(NodeURL.prototype, "format");
  if (!context || context in URL.prototype) return;

  // Node's parsed form of the URL, which Node 8 reads from a base.
  Object.defineProperty(URL.prototype, context, {
    get(this: URL) {
      return new NodeURL(this.href)[context];
    },
    configurable: true,
  });
  if (format) {
    defineHidden(URL.prototype, format, function (this: URL, options: unknown) {
      return new NodeURL(this.href)[format](options);
    });
  }
  // Up to Node 16, a URL is whatever has `url[query][query]`. On 18 it must own `context`.
  if (query) defineHidden(URL.prototype, query, sample[query]);
  else giveToEachNewURL(context);
}

/**
 * Node 18 wants the symbol on the URL itself. This relies on `attachSlots` in lib/webidl/slots.ts
 * giving a new URL its slots by a plain assignment, which runs this setter on the prototype. That
 * spares every other host a hook in the constructor. The test "gives each new URL the symbol that
 * Node 18 looks for" fails if `attachSlots` changes.
 */
function giveToEachNewURL(mark: symbol): void {
  Object.defineProperty(URL.prototype, SLOTS, {
    set(this: URL, value: unknown) {
      Object.defineProperty(this, SLOTS, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
      defineHidden(this, mark, undefined);
    },
    configurable: true,
  });
}
