// The bit field that `lib/idna/properties.ts` describes.

const BIDI = { L: 0, R: 1, AL: 1, AN: 2, EN: 3, NSM: 4, ES: 5, CS: 5, ET: 5, ON: 5, BN: 5 };
const OTHER_BIDI = 6;
const MARK = 1 << 3;
const JOINING = { L: 1 << 4, R: 1 << 5, D: 3 << 4, T: 1 << 6 };
const MAY_COMPOSE = 1 << 7;
const COMBINING_CLASS_SHIFT = 8;

export function propertiesOf(c, { unicodeData, bidiClasses, joiningTypes, mayCompose }) {
  // UnicodeData.txt gives its large ranges by their ends alone. None of them holds a mark.
  const [, category = "", combiningClass = "0"] = unicodeData[c] ?? [];
  return (
    (BIDI[bidiClasses[c][0]] ?? OTHER_BIDI) |
    (category.startsWith("M") ? MARK : 0) |
    (JOINING[joiningTypes[c]?.[0]] ?? 0) |
    (mayCompose.has(c) ? MAY_COMPOSE : 0) |
    (Number(combiningClass) << COMBINING_CLASS_SHIFT)
  );
}
