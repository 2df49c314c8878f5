// The steps of percent-encoding.

import * as sets from "../../percent-encoding/encode-sets.js";
import { algorithm, codePointName, nameOf, oddCharacters, type Step, type Trace } from "./step.js";

export interface EncodeSet {
  where: Omit<Step, "phrase">;
  /** The phrases for a character that it lacks, and for one that it holds. */
  phrases: string[];
  /** The same, where it may be a set that is built on this one. */
  familyPhrases: string[];
  has: (character: string) => boolean;
  parent?: EncodeSet;
}

function define(
  name: string,
  link: string,
  { members }: { members: string },
  parent?: EncodeSet,
): EncodeSet {
  return {
    where: algorithm(link, { mark: "encoding" }),
    phrases: ["lacks", "holds"].map((verb) => `{}, which the ${name} percent-encode set ${verb}`),
    familyPhrases: ["lack", "hold"].map(
      (verb) => `{}, which the ${name} percent-encode set and those built on it ${verb}`,
    ),
    has: (character) => character < " " || character > "~" || members.includes(character),
    parent,
  };
}

export const C0_CONTROL = define(
  "C0 control",
  "https://url.spec.whatwg.org/#c0-control-percent-encode-set",
  sets.C0_CONTROL_SET,
);
export const FRAGMENT = define(
  "fragment",
  "https://url.spec.whatwg.org/#fragment-percent-encode-set",
  sets.FRAGMENT_SET,
  C0_CONTROL,
);
export const QUERY = define(
  "query",
  "https://url.spec.whatwg.org/#query-percent-encode-set",
  sets.QUERY_SET,
  C0_CONTROL,
);
export const SPECIAL_QUERY = define(
  "special-query",
  "https://url.spec.whatwg.org/#special-query-percent-encode-set",
  sets.SPECIAL_QUERY_SET,
  QUERY,
);
export const PATH = define(
  "path",
  "https://url.spec.whatwg.org/#path-percent-encode-set",
  sets.PATH_SET,
  QUERY,
);
export const USERINFO = define(
  "userinfo",
  "https://url.spec.whatwg.org/#userinfo-percent-encode-set",
  sets.USERINFO_SET,
  PATH,
);
export const FORM = define(
  "application/x-www-form-urlencoded",
  "https://url.spec.whatwg.org/#application-x-www-form-urlencoded-percent-encode-set",
  sets.URLENCODED_SET,
  USERINFO,
);

const BYTE = algorithm("https://url.spec.whatwg.org/#percent-encode", { mark: "encoding" });
export const UTF8 = algorithm("https://url.spec.whatwg.org/#string-utf-8-percent-encode");

/** Each set is defined by adding to another, so a fault in one shows in all that come of it. */
export function traceEncoding(trace: Trace, text: string, set: EncodeSet): void {
  for (const character of oddCharacters(text)) {
    const isEncoded = set.has(character);
    for (let each: EncodeSet | undefined = set; each; each = each.parent) {
      if (each.has(character) !== isEncoded) break;
      trace.take(each.where, each.familyPhrases[Number(isEncoded)], nameOf(character));
    }
    trace.take(set.where, set.phrases[Number(isEncoded)], nameOf(character));
    if (!isEncoded) continue;

    const code = character.codePointAt(0)!;
    const hasLetter = code > 0x7f || code % 16 > 9;
    trace.take(BYTE, "a byte to encode", hasLetter && "a hex letter", code < 16 && "one hex digit");
    if (code > 0x7f) {
      trace.take(
        UTF8,
        "text to encode as UTF-8",
        `${Buffer.byteLength(character)} bytes`,
        /[\x80-\xa0\u2028\ufdd0\ufeff\ufffd-\uffff\u{10ffff}]/u.test(character) &&
          codePointName(character),
      );
    }
  }
}

const DECODE = algorithm("https://url.spec.whatwg.org/#percent-decode");

/** `text` is about to be percent-decoded, and then decoded as UTF-8. */
export function traceDecoding(trace: Trace, text: string): void {
  for (const [, hex] of text.matchAll(/%(?=([0-9a-f]{0,2}))/gi)) {
    if (hex.length < 2) trace.take(DECODE, 'a "%" that starts no byte', `${hex.length} digits`);
    else
      trace.take(
        DECODE,
        "a byte to decode",
        /[a-f]/.test(hex) && "a-f",
        /[A-F]/.test(hex) && "A-F",
      );
  }
}
