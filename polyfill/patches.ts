// The newer members, written on top of the older ones, for a native class that is otherwise right.

import { findTuple, removeTuples, sortTuples } from "../lib/classes/tuple-list.js";
import type { URL, URLSearchParams } from "../lib/classes/index.js";
import { markAsOurs } from "../lib/infra/mark.js";
import type { TupleList } from "../lib/percent-encoding/urlencoded.js";
import { requireArguments, toDOMString, toUSVString } from "../lib/webidl/conversions.js";
import { exposeMembers } from "../lib/webidl/interface.js";
import type { Gap } from "./gaps.js";
import { attempt, define } from "./host.js";
import type { ParamsClass, URLClass } from "./probes.js";
import type { HostFunction } from "./wrap.js";

function addMethod<T extends object>(
  target: T,
  name: string,
  method: (this: T, ...args: never[]) => unknown,
): void {
  define(target, name, method, true);
  exposeMembers(target, [name]);
}

function listOf(P: ParamsClass, params: URLSearchParams): TupleList {
  const list: TupleList = [];
  P.prototype.forEach.call(params, (value, name) => list.push(name, value));
  return list;
}

/** Swaps the list of a native instance for `edit`'s result, through the members that it has. */
function rewrite(
  P: ParamsClass,
  params: URLSearchParams,
  edit: (list: TupleList) => TupleList,
): void {
  const before = listOf(P, params);
  const after = edit(before.slice());
  // This updates the URL even when the list is empty.
  P.prototype.delete.call(params, "");
  for (let i = 0; i < before.length; i += 2) P.prototype.delete.call(params, before[i]);
  for (let i = 0; i < after.length; i += 2) P.prototype.append.call(params, after[i], after[i + 1]);
}

function parseOrNull(U: URLClass, given: number, url: unknown, base: unknown): URL | null {
  requireArguments(given, 1);
  const input = toDOMString(url);
  const baseInput = base === undefined ? base : toDOMString(base);
  return attempt(() => new U(input, baseInput)) || null;
}

const LATIN_1 = /[\x80-\xff]/;

/** A call with no argument goes to the host's own member, if it has one, whose error may have a code. */
export const PATCHES: Record<Gap, (U: URLClass, P: ParamsClass) => void> = {
  "URL.prototype.toJSON is missing": (U) =>
    addMethod(U.prototype, "toJSON", function () {
      return U.prototype.toString.call(this);
    }),

  "URL.canParse is missing": (U) =>
    addMethod(U, "canParse", function (url: unknown, base: unknown = undefined) {
      return parseOrNull(U, arguments.length, url, base) !== null;
    }),

  "URL.canParse misreads Latin-1 text after many calls": (U) => {
    const canParse: HostFunction = U.canParse;
    addMethod(U, "canParse", function (url: unknown, base: unknown = undefined) {
      if (arguments.length === 0) return canParse.call(U);
      const input = toDOMString(url);
      const baseInput = base === undefined ? base : toDOMString(base);
      return LATIN_1.test(input) || (baseInput !== undefined && LATIN_1.test(baseInput))
        ? parseOrNull(U, 2, input, baseInput) !== null
        : canParse.call(U, input, baseInput);
    });
    markAsOurs(U.canParse);
  },

  "URL.parse is missing": (U) =>
    addMethod(U, "parse", function (url: unknown, base: unknown = undefined) {
      return parseOrNull(U, arguments.length, url, base);
    }),

  "URLSearchParams.prototype.size is missing": (_, P) => {
    Object.defineProperty(P.prototype, "size", {
      get(this: URLSearchParams) {
        return listOf(P, this).length / 2;
      },
      configurable: true,
    });
    exposeMembers(P.prototype, ["size"]);
  },

  "URLSearchParams.prototype.sort is missing": (_, P) =>
    addMethod(P.prototype, "sort", function () {
      rewrite(P, this, sortTuples);
    }),

  "URLSearchParams.prototype.has(name, value) is missing": (_, P) => {
    const has: HostFunction = P.prototype.has;
    addMethod(P.prototype, "has", function (name: string, value: unknown = undefined) {
      if (value === undefined) return has.apply(this, arguments.length === 0 ? [] : [name]);
      name = toUSVString(name);
      const wanted = toUSVString(value);
      return findTuple(listOf(P, this), name, wanted) >= 0;
    });
  },

  "URLSearchParams.prototype.delete(name, value) is missing": (_, P) => {
    const remove: HostFunction = P.prototype.delete;
    addMethod(P.prototype, "delete", function (name: string, value: unknown = undefined) {
      if (value === undefined) return remove.apply(this, arguments.length === 0 ? [] : [name]);
      name = toUSVString(name);
      const unwanted = toUSVString(value);
      rewrite(P, this, (list) => {
        removeTuples(list, 0, name, unwanted);
        return list;
      });
    });
  },
};
