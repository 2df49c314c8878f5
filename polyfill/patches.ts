// The newer members, written on top of the older ones, for a native class that is otherwise right.

import { findTuple, removeTuples, sortTuples } from "../lib/classes/tuple-list.js";
import type { URL, URLSearchParams } from "../lib/lite.js";
import type { TupleList } from "../lib/percent-encoding/urlencoded.js";
import { requireArguments, toDOMString, toUSVString } from "../lib/webidl/conversions.js";
import { exposeMembers } from "../lib/webidl/interface.js";
import { attempt, define } from "./host.js";
import type { ParamsClass, Probe, URLClass } from "./probes.js";

export interface Patch {
  member: string;
  works: Probe;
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

const PATCHES: Patch[] = [
  {
    member: "URL.prototype.toJSON",
    works: (U) => new U("https://h.test/").toJSON() === "https://h.test/",
    apply: (U) =>
      addMethod(U.prototype, "toJSON", function () {
        return U.prototype.toString.call(this);
      }),
  },
  {
    member: "URL.canParse",
    works: (U) => U.canParse("a:b") && !U.canParse("b"),
    apply: (U) =>
      addMethod(U, "canParse", function (url: unknown, base: unknown = undefined) {
        return parseOrNull(U, arguments.length, url, base) !== null;
      }),
  },
  {
    member: "URL.parse",
    works: (U) => U.parse("b") === null,
    apply: (U) =>
      addMethod(U, "parse", function (url: unknown, base: unknown = undefined) {
        return parseOrNull(U, arguments.length, url, base);
      }),
  },
  {
    member: "URLSearchParams.prototype.size",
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
    member: "URLSearchParams.prototype.sort",
    works: (_, P) => typeof P.prototype.sort === "function",
    apply: (_, P) =>
      addMethod(P.prototype, "sort", function () {
        rewrite(P, this, sortTuples);
      }),
  },
  {
    member: "URLSearchParams.prototype.has(name, value)",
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
    member: "URLSearchParams.prototype.delete(name, value)",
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
export function findPatches(U: URLClass, P: ParamsClass): Patch[] {
  return PATCHES.filter((patch) => !attempt(() => patch.works(U, P)));
}
