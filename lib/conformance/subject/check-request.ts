// Checks a request that a user wrote. A mistake in one would otherwise be blamed on the subject.

import { SETTERS } from "../components.js";
import { PARAMS_METHODS, PROPERTIES } from "./protocol.js";

type Check = (value: unknown) => boolean;

const isString: Check = (value) => typeof value === "string";
const oneOf =
  (...names: readonly unknown[]): Check =>
  (value) =>
    names.includes(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const tuple =
  (...checks: Check[]): Check =>
  (value) =>
    Array.isArray(value) &&
    value.length === checks.length &&
    checks.every((check, i) => check(value[i]));
const anyOf =
  (...checks: Check[]): Check =>
  (value) =>
    checks.some((check) => check(value));

const paramsCall = (methods: readonly string[], ...args: Check[]): Check =>
  tuple(oneOf("params"), oneOf(...methods), ...args);

const WITH_NAME = ["delete", "get", "getAll", "has"];
const WITH_VALUE = ["append", "delete", "has", "set"];

const isParamsCall = anyOf(
  paramsCall(PARAMS_METHODS.filter((name) => ![...WITH_NAME, ...WITH_VALUE].includes(name))),
  paramsCall(WITH_NAME, isString),
  paramsCall(WITH_VALUE, isString, isString),
);

const isCall = anyOf(
  tuple(oneOf("set"), oneOf(...SETTERS), isString),
  tuple(oneOf("get")),
  tuple(oneOf("get"), oneOf(...PROPERTIES)),
  tuple(oneOf("url"), oneOf("toJSON", "toString")),
  tuple(oneOf("new"), isString),
  isParamsCall,
);

/** By the key that a kind of request must have: a check for each key that it may have. */
const KINDS: Record<string, Record<string, Check>> = {
  input: {
    input: isString,
    base: isString,
    set: listOf(tuple(oneOf(...SETTERS), isString)),
    via: oneOf("canParse", "parse"),
    calls: listOf(isCall),
  },
  query: { query: isString, calls: listOf(isParamsCall) },
  pattern: { pattern: Array.isArray, inputs: Array.isArray },
};

export function checkRequest(request: unknown): void {
  const kind = Object.keys(KINDS).find((key) => key in Object(request));
  if (!kind) throw new Error('one has no "input", "query" or "pattern"');
  for (const [key, value] of Object.entries(request as object)) {
    if (!Object.hasOwn(KINDS[kind], key)) throw new Error(`"${key}" does not go with "${kind}"`);
    if (!KINDS[kind][key](value)) throw new Error(`its "${key}" is not as the protocol has it`);
  }
}
