// Combining marks that cannot be seen, or that make one letter pass for another:
// https://www.unicode.org/reports/tr39/#Optional_Detection

import { reader } from "../idna/packing.js";
import { Bidi, Property } from "../idna/properties.js";
import { propertiesOf } from "../idna/table.js";
import { readAscending } from "./ascending.js";
import { scriptsOf } from "./scripts.js";
import { MARK_HOLDERS, Scripts } from "./tables.generated.js";

const DOTLESS_I = 0x131;

/** The most that one letter may have. */
const enum Most {
  /** As in the Vietnamese "ệ". */
  Accents = 2,
  /** UTS #39's limit, which leaves room for the stacks of Tibetan and Burmese. */
  NonspacingMarks = 4,
}

/** For a letter, the marks that it has already, as "é" has an acute and "i" has a dot. */
let ownMarks: Record<number, number[] | undefined> | undefined;

/** A row is a mark and then the letters that have it. A zero in place of a mark ends the table. */
function unpack(): Record<number, number[]> {
  const next = reader(MARK_HOLDERS);
  const table: Record<number, number[]> = {};
  for (let mark; (mark = next());)
    for (const holder of readAscending(next)) (table[holder] ||= []).push(mark);
  return table;
}

/** The block of Combining Diacritical Marks, which Latin, Greek and Cyrillic share. */
function isAccent(c: number): boolean {
  return c >= 0x300 && c <= 0x36f;
}

function isNonspacing(c: number): boolean {
  return (propertiesOf(c) & Property.BidiMask) === Bidi.NSM;
}

function belongsOn(base: number, mark: number): boolean {
  const scripts = scriptsOf(base);
  // An ASCII digit or a hyphen takes no mark.
  if (scripts === Scripts.All) return false;
  // A base outside the profile has a warning of its own.
  if (!isAccent(mark) || scripts === Scripts.None) return true;
  // An "ı" with a diaeresis is drawn exactly as "ï" is.
  return base !== DOTLESS_I && (scripts & (Scripts.Latn | Scripts.Grek | Scripts.Cyrl)) !== 0;
}

export function hasSuspectMark(label: readonly number[]): boolean {
  // The last character that is no mark, and the marks on it so far.
  let base = 0;
  let marks: number[] = [];
  return label.some((c) => {
    const own = (ownMarks ||= unpack())[c] || [];
    if (!(propertiesOf(c) & Property.Mark)) {
      base = c;
      marks = own;
      return false;
    }
    if (marks.indexOf(c) >= 0 || !belongsOn(base, c)) return true;
    // A vowel sign can itself be made of two marks.
    marks = marks.concat(c, own);
    return (
      marks.filter(isAccent).length > Most.Accents ||
      marks.filter(isNonspacing).length > Most.NonspacingMarks
    );
  });
}
