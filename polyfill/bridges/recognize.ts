// Telling a URL or a form among a function's arguments: ours, the host's, or that of another copy.

import { URL, URLSearchParams } from "../../lib/classes/index.js";
import { read, type Host } from "../host.js";

export function isURL(host: Host, value: unknown): value is URL {
  return value instanceof URL || isOfInterface(host, value, "URL");
}

export function isForm(host: Host, value: unknown): value is URLSearchParams {
  return value instanceof URLSearchParams || isOfInterface(host, value, "URLSearchParams");
}

function isOfInterface(host: Host, value: unknown, name: string): boolean {
  const installed = read(host, name) as unknown;
  return (
    (typeof installed === "function" && value instanceof installed) ||
    Object.prototype.toString.call(value) === `[object ${name}]`
  );
}
