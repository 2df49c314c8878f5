// Cases that are one edit from a minimal example. Where few generated cases come near it, these
// tell what the fault needs from what the example merely happens to have.

import { toUnicode } from "../../idna/index.js";
import { rightAnswer } from "../oracle.js";
import { isURLRequest, type Request } from "../subject/protocol.js";

/** Bounds the work for an example that could not be shrunk, as after a crash. */
const MAX_LENGTH = 24;

function* textsNear(text: string): Generator<string> {
  const characters = [...text];
  for (let i = 0; i <= Math.min(characters.length, MAX_LENGTH); i++) {
    yield characters.toSpliced(i, 1).join("");
    for (const plain of ["b", "1"]) yield characters.toSpliced(i, 0, plain).join("");
  }
  for (const ending of ["/b", "?b", "#b"]) yield text + ending;
  for (const scheme of ["b", "ws", "file"]) yield text.replace(/^[a-z]+(?=:)/, scheme);
}

/** The same URL in other spellings: composed, with slashes, as it is serialized and as a reader sees it. */
function* respellings(input: string): Generator<string> {
  const { href, hostname } = rightAnswer({ input });
  yield input.normalize();
  // Shrinking drops the slashes after a special scheme, and another scheme needs them.
  for (const scheme of ["$1", "b"])
    yield input.replace(/^(https?|wss?|ftp):(?!\/)/, `${scheme}://`);
  if (!href) return;
  yield href;
  yield href.replace(hostname!, () => toUnicode(hostname!).domain);
}

export function* variationsOf(request: Request): Generator<Request> {
  if ("query" in request) for (const query of textsNear(request.query)) yield { query };
  if (!isURLRequest(request)) return;
  const { input, base, set = [] } = request;
  // The same character in the other components tells which percent-encode set is at fault.
  for (const character of (set.at(-1)?.[1] ?? input).match(/[^a-z0-9:/?#@]/giu)?.slice(0, 2) ?? [])
    for (const place of ["a:*b", "a:/*b", "a:?*b", "a:#*b", "a://*@b", "ws://a?*b"])
      yield { input: place.replace("*", () => character) };
  for (const text of [...textsNear(input), ...respellings(input)])
    yield { ...request, input: text };
  if (base !== undefined) for (const text of textsNear(base)) yield { ...request, base: text };
  for (const [setter, value] of set.slice(-1))
    for (const text of textsNear(value)) yield { ...request, set: set.with(-1, [setter, text]) };
}
