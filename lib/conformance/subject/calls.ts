// Makes the calls of a sequence on a JavaScript object. Nothing is read but what a call names, since
// a read may fill a cache or finish work that was put off, and so hide a fault or bring one out.

import {
  PARAMS_EDITS,
  PROPERTIES,
  type Answer,
  type Call,
  type Classes,
  type ParamsMethod,
} from "./protocol.js";

export type Params = InstanceType<typeof globalThis.URLSearchParams>;

/** Gives `refusal` if the action throws a `TypeError`, which is how these classes refuse input. */
export function unlessRefused<T, R>(action: () => T, refusal: R): T | R {
  try {
    return action();
  } catch (error) {
    // By name, because Jest runs tests in a realm with a `TypeError` of its own.
    if ((error as Error | undefined)?.name === "TypeError") return refusal;
    throw error;
  }
}

/** By way of `forEach`. */
export function pairsOf(params: Params): string[][] {
  const pairs: string[][] = [];
  params.forEach((value, name) => pairs.push([name, value]));
  return pairs;
}

/** One `URLSearchParams`, held from the first call on it to the last, as a program would hold it. */
class HeldParams {
  private iterator?: Iterator<string[]>;

  constructor(private params: Params) {}

  call(method: ParamsMethod, args: string[]): unknown {
    const { params } = this;
    switch (method) {
      case "size":
        return params.size;
      case "keys":
      case "values":
      case "entries":
        return Array.from<unknown>(params[method]());
      case "forEach":
        return pairsOf(params);
      case "next": {
        const { done, value } = (this.iterator ??= params.entries()).next();
        if (done) this.iterator = undefined;
        return done ? null : value;
      }
      case "copy":
        this.params = Reflect.construct(params.constructor, [params]);
        return String(this.params);
      default:
        return Reflect.apply(params[method], params, args);
    }
  }
}

/** Makes each call, and gives the part of the answer that holds the last one's result. */
function resultOf(calls: readonly Call[], make: (call: Call) => unknown): Answer {
  const result = calls.map(make).at(-1);
  const [kind, name] = calls.at(-1) ?? [];
  const givesResult =
    kind === "params" ? !PARAMS_EDITS.includes(name!) : kind === "url" || (kind === "get" && name);
  // JSON would leave out `undefined`, and then a method that wrongly gives it would pass.
  return givesResult ? { result: result === undefined ? "undefined" : result } : {};
}

export function callsOnParams(params: Params, calls: readonly Call[]): Answer {
  const held = new HeldParams(params);
  return resultOf(calls, (call) => call[0] === "params" && held.call(call[1], call.slice(2)));
}

export function callsOnURL(
  { URL }: Classes,
  url: Record<string, unknown>,
  calls: readonly Call[],
): Answer {
  let held: HeldParams | undefined;
  return resultOf(calls, (call) => {
    switch (call[0]) {
      case "set": {
        const assign = (): string => (url[call[1]] = call[2]);
        return call[1] === "href" ? unlessRefused(assign, null) : assign();
      }
      case "get":
        return (call[1] ? [call[1]] : PROPERTIES).map((name) => String(url[name]))[0];
      case "url":
        return (url[call[1]] as () => string)();
      case "params":
        held ??= new HeldParams(url.searchParams as Params);
        return held.call(call[1], call.slice(2));
      case "new":
        return unlessRefused(() => new URL(call[1]), null);
    }
  });
}
