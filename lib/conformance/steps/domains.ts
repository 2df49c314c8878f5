// The steps of the domain parser, and of UTS #46 beneath it.

import { domainToASCII, toASCII, toUnicode } from "../../idna/index.js";
import { mapDomain } from "../../idna/mapping.js";
import { Property } from "../../idna/properties.js";
import { propertiesOf } from "../../idna/table.js";
import { ageOf, VERSIONS } from "../unicode/ages.js";
import { HOST_FIELDS } from "./addresses.js";
import { algorithm, codePointName, nameOf, oddCharacters, type Trace } from "./step.js";

export const DOMAIN = algorithm(
  "https://url.spec.whatwg.org/#concept-domain-to-ascii",
  HOST_FIELDS,
);
const ANY_CHARACTER = { ...DOMAIN, isFallback: true };
const FORBIDDEN = algorithm(
  "https://url.spec.whatwg.org/#forbidden-domain-code-point",
  HOST_FIELDS,
);
const LAXITY = { ...DOMAIN, isLaxity: true };
const DATING = { ...DOMAIN, isDating: true };
const ACROSS_LABELS = { ...DOMAIN, disputed: "https://github.com/whatwg/url/issues/543" };

/** IDNA2003 stopped at Unicode 3.2, so no parser knows less. */
export const FIRST_NEW = VERSIONS.indexOf("4");

/** In the order of `Bidi`. */
const BIDI_CLASSES = ["L", "R", "AN", "EN", "NSM", "neutral", "other", "disallowed"];

const NOT_ASCII = /[^\0-\x7f]/gu;
const ACE_LABEL = /^xn--/;

const propertiesOfFirst = (text: string): number => propertiesOf(text.codePointAt(0)!);
const bidiClassOf = (character: string): string =>
  BIDI_CLASSES[propertiesOfFirst(character) & Property.BidiMask];
const map = (text: string): string =>
  mapDomain(text, Infinity)!
    .map((code) => String.fromCodePoint(code))
    .join("");

/** Gives the parser's result, or null for failure. */
export function traceDomain(trace: Trace, domain: string): string | null {
  const result = domainToASCII(domain);
  const isASCII = domain.search(NOT_ASCII) < 0;
  const mapped = isASCII ? domain.toLowerCase() : map(domain);
  const labels = mapped.split(".");
  trace.take(DOMAIN, "a domain");
  if (/[A-Z]/.test(domain)) trace.take(DOMAIN, "uppercase in a domain", isASCII && "in ASCII");

  const odd = oddCharacters(mapped.replace(/[^\0-\x7f]|\./g, ""));
  const forbidden =
    result === null ? odd.filter((character) => domainToASCII(character) === null) : [];
  for (const character of forbidden) {
    trace.take(FORBIDDEN, "{}, which no domain may have", nameOf(character));
    if (!domain.includes(character))
      trace.take(FORBIDDEN, "a code point that maps to one that no domain may have");
  }
  if (forbidden.length > 0) return null;
  if (odd.length > 0) trace.take(ANY_CHARACTER, "{} in a domain", ...odd.map(nameOf));
  traceLaxities(trace, mapped, isASCII ? "in ASCII" : "outside ASCII");

  if (!isASCII) traceUnicode(trace, domain, mapped);
  else if (labels.some((label) => ACE_LABEL.test(label))) {
    if (toASCII(domain, { checkBidi: true, checkJoiners: true }) === null)
      trace.take(DOMAIN, "an invalid xn-- label in an ASCII host");
    else trace.take(DOMAIN, "a valid xn-- label in an ASCII host");
  }
  return result;
}

/** What only the strict form of the parser refuses. */
function traceLaxities(trace: Trace, domain: string, where: string): void {
  if (/^\.|\.\./.test(domain)) trace.take(LAXITY, "an empty label", where);
  if (domain.endsWith(".")) trace.take(LAXITY, "a domain that ends in a dot", where);
  if (/[^.]{64}/.test(domain)) trace.take(LAXITY, "a label that is too long for DNS", where);
  if (domain.length > 253) trace.take(LAXITY, "a domain that is too long for DNS", where);
  if (/(?:^|\.)(?:-|(?!xn)[^.]{2}--)|-(?:$|\.)/.test(domain))
    trace.take(LAXITY, "a hyphen that CheckHyphens would refuse", where);
}

function traceUnicode(trace: Trace, domain: string, mapped: string): void {
  trace.take(DOMAIN, "a domain outside ASCII");
  if (mapped === "") trace.take(DOMAIN, "a domain that maps to nothing");
  traceCodePoints(trace, domain.match(NOT_ASCII)!);

  const written = mapped.split(".");
  const labels = written.map((label) => toUnicode(label));
  const isSound = labels.every(({ error }) => !error);
  for (const [i, { domain: label, error }] of labels.entries()) {
    if (ACE_LABEL.test(written[i])) traceACELabel(trace, written[i], label, error);
    else if (label !== written[i]) {
      const how = label.length === written[i].length ? "reordered" : "composed";
      const details = [
        /[\u1100-\u11ff]/.test(written[i]) && "Hangul",
        /[<=>]\u0338/.test(written[i]) && "from ASCII",
      ];
      trace.take(DOMAIN, "a label that is not in NFC", how, ...details);
    }
    if (label !== "" && propertiesOfFirst(label) & Property.Mark)
      trace.take(DOMAIN, "a label that starts with a combining mark", i > 0 && "a later label");
    if (!error && /[\u200c\u200d]/.test(label)) {
      const isAllowed = !toUnicode(label, { checkJoiners: true }).error;
      const details = [
        label.includes("\u200c") ? "U+200C" : "U+200D",
        /[\u200c\u200d].*[\u200c\u200d]/.test(label) && "two",
        [...label].some((each) => bidiClassOf(each) === "R") && "right to left",
      ];
      const phrase = isAllowed
        ? "a joiner where ContextJ allows it"
        : "a joiner where ContextJ forbids it";
      trace.take(DOMAIN, phrase, ...details);
    }
  }
  if (isSound)
    traceBidi(
      trace,
      labels.map((label) => label.domain),
    );
}

function traceCodePoints(trace: Trace, characters: string[]): void {
  let newest = 0;
  for (const character of characters) {
    const to = map(character);
    // With many in the domain, there is no telling which one matters.
    const name = characters.length <= 2 && codePointName(character);
    const plane = character.length > 1 && "astral";
    if (to === "") trace.take(DOMAIN, "a code point that IDNA ignores", name);
    else if (to === ".") trace.take(DOMAIN, "a code point that IDNA maps to a dot", name);
    else if (to !== character)
      trace.take(
        DOMAIN,
        "a code point that IDNA maps",
        name,
        plane,
        to.search(NOT_ASCII) < 0 && "to ASCII",
        [...to].length > 1 && "to several",
      );
    else if (bidiClassOf(character) === "disallowed") {
      trace.take(DOMAIN, "a code point that IDNA disallows", name, plane);
      continue;
    } else if (/[\xdf\u03c2\u200c\u200d]/.test(character))
      trace.take(DOMAIN, "a deviation character", /[\xdf\u03c2]/.test(character) && name);
    else trace.take(ANY_CHARACTER, "a code point that IDNA allows", name, plane);
    newest = Math.max(newest, ageOf(character));
  }
  if (newest >= FIRST_NEW)
    trace.take(DATING, "code points new in Unicode {}", ...versionsUpTo(newest));
}

/** A parser that lacks one version lacks all the later ones. */
function versionsUpTo(age: number): string[] {
  return VERSIONS.slice(FIRST_NEW, age + 1);
}

function traceACELabel(trace: Trace, written: string, decoded: string, error: boolean): void {
  if (!error) return trace.take(DOMAIN, "a valid xn-- label in a host outside ASCII");
  const why =
    written.search(NOT_ASCII) >= 0
      ? "it is not ASCII"
      : decoded === written
        ? "it is not Punycode"
        : decoded.search(NOT_ASCII) < 0
          ? `it decodes to ${decoded ? "ASCII" : "nothing"}`
          : ACE_LABEL.test(decoded)
            ? "it decodes to another"
            : toUnicode(decoded).error || map(decoded) !== decoded
              ? "it decodes to an invalid label"
              : "it is not in NFC";
  trace.take(DOMAIN, "an invalid xn-- label in a host outside ASCII", why);
}

/** https://www.rfc-editor.org/rfc/rfc5893#section-2 */
function traceBidi(trace: Trace, labels: string[]): void {
  const classes = labels.map((label) => [...label].map(bidiClassOf));
  const isRTL = classes.map((each) => each.includes("R") || each.includes("AN"));
  if (!isRTL.includes(true)) return;
  const breaks = (text: string): boolean => toUnicode(text, { checkBidi: true }).error;
  const shapeOf = (i: number): string[] => {
    const ends = `from ${classes[i][0]} to ${classes[i].findLast((each) => each !== "NSM")}`;
    return [
      `from ${classes[i][0]}`,
      ends,
      `${ends} with ${[...new Set(classes[i])].sort().join(", ")}`,
    ];
  };

  const alone = labels.findIndex((label, i) => isRTL[i] && breaks(label));
  if (alone >= 0) return trace.take(DOMAIN, "a label that breaks the bidi rule", ...shapeOf(alone));
  const beside = labels.findIndex((label, i) => !isRTL[i] && breaks(`${label}.\u05d0`));
  if (beside >= 0) {
    const phrase = "a label that breaks the bidi rule because another label is right-to-left";
    return trace.take(ACROSS_LABELS, phrase, ...shapeOf(beside).slice(0, 2));
  }
  const newest = Math.max(...[...labels[isRTL.indexOf(true)]].map(ageOf));
  if (newest >= FIRST_NEW)
    trace.take(
      DATING,
      "a right-to-left label with code points new in Unicode {}",
      ...versionsUpTo(newest),
    );
  trace.take(
    DOMAIN,
    "a right-to-left label",
    ...shapeOf(isRTL.indexOf(true)),
    labels.includes("") && "beside an empty one",
  );
}
