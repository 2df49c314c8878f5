import { invalidURL } from "../classes/api-url-parser.js";
import { parseHost } from "../host/host.js";
import { domainToASCII, domainToUnicode } from "../idna/index.js";
import { requireString } from "../infra/arguments.js";
import { codePointAt, widthAt } from "../infra/strings.js";
import { faultsOf } from "./label.js";
import { lastLabels } from "./last-labels.js";
import { topLevelOf } from "./top-level.js";
import { warning, type HostWarning, type HostWarningCode } from "./warnings.js";

interface Judgement {
  text: string;
  warnings: HostWarning[];
}

function isEncoded(label: string): boolean {
  return label.slice(0, 4) === "xn--";
}

/** The Unicode form of an encoded label, if it is valid and leads back to that label. */
function decode(label: string): string | null {
  const decoded = domainToUnicode(label);
  return decoded !== label && domainToASCII(decoded) === label ? decoded : null;
}

function toCodePoints(text: string): number[] {
  const codePoints: number[] = [];
  for (let i = 0; i < text.length; i += widthAt(text, i)) codePoints.push(codePointAt(text, i));
  return codePoints;
}

/** Judges a host as the host parser gives it. */
export function judgeHost(host: string): Judgement {
  const warnings: HostWarning[] = [];
  if (host.indexOf("xn--") < 0) return { text: host, warnings };

  const labels = host.split(".");
  const decoded = labels.map((label) => (isEncoded(label) ? decode(label) : label));
  // Labels that are valid apart can break the bidi rule together, or be over the limit on length.
  // Here `join` leaves an invalid label empty.
  const areValidTogether = domainToASCII(decoded.join(".")) !== null;
  const topLevel = topLevelOf(toCodePoints(lastLabels(decoded, 1)[0] ?? ""));

  const shown = labels.map((label, i) => {
    if (!isEncoded(label)) return label;
    const unicode = areValidTogether ? decoded[i] : null;
    const faults: HostWarningCode[] =
      unicode === null ? ["invalid-idna"] : faultsOf(toCodePoints(unicode), topLevel, i === 0);
    for (const fault of faults) warnings.push(warning(fault, label));
    return faults.length > 0 ? label : unicode;
  });
  return { text: shown.join("."), warnings };
}

function parseOrThrow(host: string): string {
  // The empty host is that of a URL such as "file:///".
  const parsed = requireString(host, "host") && parseHost(host, false);
  if (typeof parsed === "string") return parsed;
  throw invalidURL("input", parsed, host);
}

/**
 * A host as a person should see it: each label in Unicode if that is safe, or else in `xn--` form.
 *
 *     displayHost("xn--bcher-kva.example"); // "bücher.example"
 *     displayHost("аpple.com"); // "xn--pple-43d.com", since that "а" is Cyrillic
 *
 * Throws the error of `URL` for what is not a host, such as one with a port.
 */
export function displayHost(host: string): string {
  return judgeHost(parseOrThrow(host)).text;
}

/**
 * The reasons why `displayHost` leaves labels in `xn--` form.
 *
 *     checkHost("аpple.com"); // [{ code: "mixed-scripts", label: "xn--pple-43d", message: "…" }]
 *
 * That there are none does not make a host honest: "rnicrosoft.com" has none.
 */
export function checkHost(host: string): HostWarning[] {
  return judgeHost(parseOrThrow(host)).warnings;
}
