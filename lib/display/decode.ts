// Decodes as much of a path, query and fragment as a person can read, and no URL parser would take
// for syntax.

import { Char, isNoncharacter } from "../infra/char.js";
import { runIndex } from "../infra/run-index.js";
import { codePointAt } from "../infra/strings.js";
import { percentEncodedByteAt, utf8PercentDecode } from "../percent-encoding/decode.js";
import { HIDDEN_BOUNDS } from "./tables.generated.js";

/** RFC 3986's reserved characters, "%", and what the standard can take for "/" or a drive's ":". */
const DELIMITER = /[:/?#\[\]@!$&'()*+,;=%\\|]/;

/** Whether `c` is invisible, blank, a control, a noncharacter, for private use or a padlock. */
function isHidden(c: number): boolean {
  return isNoncharacter(c) || runIndex(HIDDEN_BOUNDS, c) % 2 === 1;
}

/** The character that `escapes` encode, if they are UTF-8 and it may be shown. */
function readableCharacter(escapes: string): string | null {
  const character = utf8PercentDecode(escapes);
  const c = codePointAt(character, 0);
  const isMalformed = c === Char.Replacement && escapes.toUpperCase() !== "%EF%BF%BD";
  return isMalformed || DELIMITER.test(character) || isHidden(c) ? null : character;
}

export function decodeReadable(text: string): string {
  // By pieces, since MuJS takes linear time to index a string.
  const pieces = text.split("%");
  const output = [pieces[0]];
  for (let i = 1; i < pieces.length; i++) {
    const piece = `%${pieces[i]}`;
    const lead = percentEncodedByteAt(piece, 0);
    const count = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const sequence = count === 1 ? piece : `%${pieces.slice(i, i + count).join("%")}`;
    const character = readableCharacter(sequence.slice(0, 3 * count));
    const after = sequence.slice(3 * count);
    if (character === null || makesSyntax(output[output.length - 1], character, after)) {
      output.push(piece);
    } else {
      output.push(character + after);
      i += count - 1;
    }
  }
  return output.join("");
}

/** "%%341" must not become the escape "%41", nor "%43|" the Windows drive letter "C|". */
function makesSyntax(before: string, character: string, after: string): boolean {
  return (
    (/^%[\da-f]?$/i.test(before) && /[\da-f]/i.test(character)) ||
    (after.charAt(0) === "|" && /[A-Za-z]/.test(character))
  );
}
