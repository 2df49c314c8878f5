// Where text may be cut: only between what a reader takes for two characters. These are the rules of
// https://www.unicode.org/reports/tr29/#Grapheme_Cluster_Boundary_Rules that a decoded URL needs.
// Joiners and variation selectors need none, since they stay percent-encoded.

import { Property } from "../idna/properties.js";
import { combiningClassOf, propertiesOf } from "../idna/table.js";
import { runIndex } from "../infra/run-index.js";
import { codePointAt, widthAt } from "../infra/strings.js";
import { percentEncodedByteAt } from "../percent-encoding/decode.js";
import { ATTACHED_BOUNDS } from "./tables.generated.js";

/** There is no mark below this, so Latin text needs no table. */
const FIRST_MARK = 0x300;

/** The combining class of a virama, which joins the consonants on both sides of it. */
const VIRAMA = 9;

/** Whether `index` is inside an escape, or between the escapes of one character. */
function splitsEscapes(text: string, index: number): boolean {
  const byteBefore = (distance: number): number =>
    distance > index ? -1 : percentEncodedByteAt(text, index - distance);
  // In UTF-8, up to three bytes of the form 10xxxxxx follow one of the form 11xxxxxx.
  const continues =
    byteBefore(0) >> 6 === 0b10 && [3, 6, 9].some((back) => byteBefore(back) >> 6 === 0b11);
  return continues || byteBefore(1) >= 0 || byteBefore(2) >= 0;
}

/** Where the code point that ends at `index` starts. */
function stepBack(text: string, index: number): number {
  return index < 2 ? index - 1 : index - widthAt(text, index - 2);
}

function isAttached(c: number): boolean {
  return (
    c >= FIRST_MARK &&
    ((propertiesOf(c) & Property.Mark) !== 0 || runIndex(ATTACHED_BOUNDS, c) % 2 === 1)
  );
}

function isRegionalIndicator(c: number): boolean {
  return c >= 0x1f1e6 && c <= 0x1f1ff;
}

/** A flag is two regional indicators, so an odd number of them before `index` leaves half of one. */
function splitsFlag(text: string, index: number): boolean {
  let count = 0;
  for (let i = index; i >= 0 && isRegionalIndicator(codePointAt(text, i)); i = stepBack(text, i))
    count++;
  // The count includes the one at `index`.
  return count > 0 && count % 2 === 0;
}

/** Whether a cut before `index`, which is inside `text`, would part what belongs together. */
export function splitsCharacter(text: string, index: number): boolean {
  const previous = codePointAt(text, stepBack(text, index));
  return (
    widthAt(text, index - 1) === 2 ||
    splitsEscapes(text, index) ||
    isAttached(codePointAt(text, index)) ||
    (previous >= FIRST_MARK && combiningClassOf(previous) === VIRAMA) ||
    splitsFlag(text, index)
  );
}
