// How a value is written in each place, and what it may not make of its piece.

import { encodeComponent } from "./encode.js";
import { refuse } from "./errors.js";
import { lowercased, Place, UNSAFE_SCHEME } from "./holes.js";

/** Unlike data that merely has an `href`, a URL object turns into it. */
function isURL(value: unknown): value is { href: string } {
  const href = (value as { href?: unknown } | undefined)?.href;
  return typeof href === "string" && String(value) === href;
}

/** A program mostly has one base, so the last that passed is not checked again. */
let lastBase: string | undefined;

/** `slash` is "/" if more of the path follows, and otherwise "". */
export function writeBase(value: unknown, slash: string): string {
  if (!isURL(value)) refuse(1, "must be a URL object: wrap it in new URL()");
  const href = value.href;
  if (
    href !== lastBase &&
    (/^[^:]+:(?!\/)|[?#]/.test(href) || UNSAFE_SCHEME.test(lowercased(href)))
  )
    refuse(1, "is a base with a query, a fragment or an opaque path");
  lastBase = href;
  // The slashes of "app://" are not its path's.
  return href.slice(-1) !== "/" || /^[^/]+\/\/$/.test(href) ? href + slash : href;
}

function isScalar(value: unknown): boolean {
  const type = typeof value;
  if (type === "number") return isFinite(value as number);
  return type === "string" || type === "bigint" || type === "boolean";
}

export function writeValue(value: unknown, place: Place, number: number): string {
  if (!isScalar(value) && !(place >= Place.Query && isURL(value)))
    refuse(number, "must be a string, a finite number, a bigint or a boolean");
  const text = String(value);
  if (place === Place.Host && /[^A-Za-z\d-]/.test(text))
    refuse(number, "is in the host, and must be ASCII letters, digits or hyphens");
  return encodeComponent(text, number);
}

// The parser trims spaces and controls from the end, so those do not fill a piece. Only the
// template's own can be there.
const BLANK = /^[\x00- ]*$/;
const BLANK_OR_DOTS = /^(?:\.|%2e){0,2}[\x00- ]*$/i;

/** Checks the piece in which `text`, an encoded value, is the last. */
export function checkPiece(
  before: string,
  text: string,
  after: string,
  place: Place,
  number: number,
): void {
  // Anywhere else, three characters are enough to fill a piece.
  if (text.length > 2 && place !== Place.Port) return;
  const piece = before + text + after;
  if (place === Place.Path || place === Place.OpaquePath) {
    if (BLANK_OR_DOTS.test(piece)) refuse(number, 'would make a segment empty, "." or ".."');
  } else if (place === Place.Port) {
    if (/\D|^0\d|^$/.test(piece) || +piece > 0xffff) refuse(number, "would not make a port");
  } else if ((place === Place.Host || place === Place.Query) && BLANK.test(piece)) {
    refuse(number, "would make a label or a parameter empty");
  }
}
