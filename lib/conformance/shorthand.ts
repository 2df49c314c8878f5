// Short ways to write the tables of cases.

import type { Request } from "./subject/protocol.js";

export function words(text: string): string[] {
  return text.split(" ");
}

/** A string stands for the request to parse it. */
export function toRequest(request: Request | string): Request {
  return typeof request === "string" ? { input: request } : request;
}
