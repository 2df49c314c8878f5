// The newer members, written on top of the older ones, for a native class that is otherwise right.

import { findTuple, removeTuples, sortTuples } from "../lib/classes/tuple-list.js";
import type { URL, URLSearchParams } from "../lib/lite.js";
import type { TupleList } from "../lib/percent-encoding/urlencoded.js";
import { requireArguments, toDOMString, toUSVString } from "../lib/webidl/conversions.js";
import { exposeMembers } from "../lib/webidl/interface.js";
import { attempt, define, type Host } from "./host.js";
import { nodeRelease } from "./node/runtime.js";
import type { ParamsClass, URLClass } from "./probes.js";
import { isWrapper, markAsWrapper } from "./wrap.js";

export interface Patch {
  reason: string;
  works(U: URLClass, P: ParamsClass, host: Host): boolean;
  apply(U: URLClass, P: ParamsClass): void;
}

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

const PATCHES: Patch[] = [
  {
    reason: "URL.prototype.toJSON is missing",
    works: (U) => new U("https://h.test/").toJSON() === "https://h.test/",
    apply: (U) =>
      addMethod(U.prototype, "toJSON", function () {
        return U.prototype.toString.call(this);
      }),
  },
  {
    reason: "URL.canParse is missing",
    works: (U) => U.canParse("a:b") && !U.canParse("b"),
    apply: (U) =>
      addMethod(U, "canParse", function (url: unknown, base: unknown = undefined) {
        return parseOrNull(U, arguments.length, url, base) !== null;
      }),
  },
  {
    // Once V8 has optimized the caller, these releases read a Latin-1 string as if it were UTF-8.
    // That takes thousands of calls, so this is the one fault that is known by a version number.
    reason: "URL.canParse misreads Latin-1 text after many calls",
    works(U, _, host) {
      const release = nodeRelease(host);
      return !(release >= 20 && release < 24) || isWrapper(U.canParse);
    },
    apply(U) {
      const canParse = U.canParse;
      addMethod(U, "canParse", function (url: unknown, base: unknown = undefined) {
        requireArguments(arguments.length, 1);
        const input = toDOMString(url);
        const baseInput = base === undefined ? base : toDOMString(base);
        return LATIN_1.test(input) || (baseInput !== undefined && LATIN_1.test(baseInput))
          ? parseOrNull(U, 2, input, baseInput) !== null
          : canParse.call(U, input, baseInput);
      });
      markAsWrapper(U.canParse);
    },
  },
  {
    reason: "URL.parse is missing",
    works: (U) => U.parse("b") === null,
    apply: (U) =>
      addMethod(U, "parse", function (url: unknown, base: unknown = undefined) {
        return parseOrNull(U, arguments.length, url, base);
      }),
  },
  {
    reason: "URLSearchParams.prototype.size is missing",
    works: (_, P) => new P("a=1&a=2").size === 2,
    apply(_, P) {
      Object.defineProperty(P.prototype, "size", {
        get(this: URLSearchParams) {
          return listOf(P, this).length / 2;
        },
        configurable: true,
      });
      exposeMembers(P.prototype, ["size"]);
    },
  },
  {
    reason: "URLSearchParams.prototype.sort is missing",
    works: (_, P) => typeof P.prototype.sort === "function",
    apply: (_, P) =>
      addMethod(P.prototype, "sort", function () {
        rewrite(P, this, sortTuples);
      }),
  },
  {
    reason: "URLSearchParams.prototype.has(name, value) is missing",
    works: (_, P) => !new P("a=1").has("a", "2") && new P("a=1").has("a", undefined),
    apply(_, P) {
      const has = P.prototype.has;
      addMethod(P.prototype, "has", function (name: string, value: unknown = undefined) {
        requireArguments(arguments.length, 1);
        if (value === undefined) return has.call(this, name);
        name = toUSVString(name);
        const wanted = toUSVString(value);
        return findTuple(listOf(P, this), name, wanted) >= 0;
      });
    },
  },
  {
    reason: "URLSearchParams.prototype.delete(name, value) is missing",
    works(_, P) {
      const params = new P("k=x&k=y&m=z");
      params.delete("k", "x");
      params.delete("m", undefined);
      return String(params) === "k=y";
    },
    apply(_, P) {
      const remove = P.prototype.delete;
      addMethod(P.prototype, "delete", function (name: string, value: unknown = undefined) {
        requireArguments(arguments.length, 1);
        if (value === undefined) return remove.call(this, name);
        name = toUSVString(name);
        const unwanted = toUSVString(value);
        rewrite(P, this, (list) => {
          removeTuples(list, 0, name, unwanted);
          return list;
        });
      });
    },
  },
];

/** The patches that the host's classes need. */
export function findPatches(U: URLClass, P: ParamsClass, host: Host): Patch[] {
  return PATCHES.filter((patch) => !attempt(() => patch.works(U, P, host)));
}
