// The steps for IP addresses.

import type { ValidationErrorName } from "../../index.js";
import { algorithm, nameOf, type Trace } from "./step.js";

export const HOST_FIELDS = { writes: ["hostname"] } as const;

const CHECKER = algorithm("https://url.spec.whatwg.org/#ends-in-a-number-checker", HOST_FIELDS);
const IPV4 = algorithm("https://url.spec.whatwg.org/#concept-ipv4-parser", {
  ...HOST_FIELDS,
  givesIPv4: true,
});
const NUMBER = algorithm("https://url.spec.whatwg.org/#ipv4-number-parser", {
  ...HOST_FIELDS,
  givesIPv4: true,
});
const IPV6 = algorithm("https://url.spec.whatwg.org/#concept-ipv6-parser", HOST_FIELDS);
const IPV6_SERIALIZER = algorithm("https://url.spec.whatwg.org/#concept-ipv6-serializer", {
  mark: "IPv6 spelling",
});

const IPV6_ERRORS: Partial<Record<ValidationErrorName, string>> = {
  "IPv6-invalid-compression": "an IPv6 address that starts with one colon",
  "IPv6-too-many-pieces": "an IPv6 address of more than eight pieces",
  "IPv6-multiple-compression": 'an IPv6 address with "::" twice',
  "IPv6-invalid-code-point": "a stray character in an IPv6 address",
  "IPv6-too-few-pieces": "an IPv6 address of too few pieces",
  "IPv4-in-IPv6-too-many-pieces": "more than six pieces before the IPv4 part of an IPv6 address",
  "IPv4-in-IPv6-invalid-code-point": "a stray character in the IPv4 part of an IPv6 address",
  "IPv4-in-IPv6-out-of-range-part": "a number above 255 in the IPv4 part of an IPv6 address",
  "IPv4-in-IPv6-too-few-parts": "too few numbers in the IPv4 part of an IPv6 address",
};

/** The fatal validation error of a parse, and its offset in the host. */
export interface Fatal {
  name: ValidationErrorName;
  offset: number;
}

function formOf(part: string): string {
  if (/^0x[0-9a-f]*$/.test(part)) return part === "0x" ? "a bare 0x" : "hexadecimal";
  if (/^0\d+$/.test(part)) return /[89]/.test(part) ? "bad octal" : "octal";
  if (/^\d+$/.test(part)) return "decimal";
  return part === "" ? "empty" : part.startsWith("0x") ? "bad hexadecimal" : "a word";
}

/** NaN for what is no IPv4 number. */
function valueOf(part: string): number {
  const radix = { "a bare 0x": 16, hexadecimal: 16, octal: 8, decimal: 10 }[formOf(part)];
  return radix ? parseInt(part.replace("x", ""), radix) : NaN;
}

/** Follows the domain parser, whose result `domain` is. `written` is what that was given. */
export function traceIPv4(trace: Trace, domain: string, written: string): void {
  if (!/(?:^|\.)\d/.test(domain)) return;
  const parts = domain.replace(/\.$/, "").split(".");
  const forms = parts.map(formOf);
  const last = forms.at(-1)!;
  const dot = domain.endsWith(".") && "a final dot";
  if (Number.isNaN(valueOf(parts.at(-1)!)) && last !== "bad octal") {
    const isNear = /^\d/.test(parts.at(-1)!) && "a digit starts the last label";
    return trace.take(CHECKER, "a domain that has digits but ends in no number", last, dot, isNear);
  }
  const isRewritten = domain !== written.toLowerCase() && "after mapping";
  trace.take(CHECKER, "a host that ends in a number", last, dot, isRewritten);
  trace.take(IPV4, "an IPv4 address", `${Math.min(parts.length, 6)} parts`, dot);
  if (parts.length > 4)
    return trace.take(
      IPV4,
      "an IPv4 address of more than four parts",
      dot,
      parts.every((part) => part === "0") && "all zero",
    );

  for (const [i, part] of parts.entries()) {
    const [form, value, isLast] = [forms[i], valueOf(part), i === parts.length - 1];
    if (form === "a word") return trace.take(CHECKER, "a domain whose last label is a number");
    if (Number.isNaN(value)) return trace.take(NUMBER, "an IPv4 part that is no number", form);
    if (form === "octal") trace.take(NUMBER, "an octal IPv4 part", value > 7 && "above 7");
    else if (form !== "decimal") {
      const details = [
        value > 9 && "above 9",
        written.includes("X") && "0X",
        part.length > 10 && "long",
      ];
      trace.take(NUMBER, "a hexadecimal IPv4 part", form, ...details);
    }
    const limit = isLast ? 256 ** (5 - parts.length) : 256;
    const place = isLast ? `the last of ${parts.length}` : "before the last";
    if (value >= limit) {
      const size = value === limit ? `${place}, by one` : value >= 2 ** 32 && "past 32 bits";
      return trace.take(IPV4, "an IPv4 part that is out of range", place, size);
    }
    if (value > 0)
      trace.take(
        IPV4,
        "an IPv4 address",
        place,
        value === limit - 1 && `${place}, at its limit`,
        value > 255 && "above 255",
      );
  }
}

/** `text` has its brackets. */
export function traceIPv6(
  trace: Trace,
  text: string,
  address: number[] | null,
  fatal?: Fatal,
): void {
  const pieces = text.slice(1, -1).split(":").filter(Boolean);
  const size = `${Math.min(pieces.length, 10)} pieces${text.includes("::") ? " and ::" : ""}`;
  trace.take(IPV6, "an IPv6 address", size);
  if (fatal) {
    const [before, at] = [text[fatal.offset - 1], text[fatal.offset]].map((character = "") =>
      /[1-9a-f]/i.test(character)
        ? "a digit"
        : /[g-z]/i.test(character)
          ? "a letter"
          : nameOf(character),
    );
    // Without "::", too few pieces would hide any other fault.
    const near =
      (text.includes("::") || pieces.length >= 8) &&
      /^[\w.:\]]$/.test(text[fatal.offset] ?? "") &&
      `${at} after ${before}`;
    return trace.take(
      IPV6,
      IPV6_ERRORS[fatal.name] ?? "an IPv6 address",
      near,
      size,
      /::(?:\w+\.){3}\w/.test(text) && "with four numbers",
    );
  }
  if (text.includes("::")) {
    const place = text.startsWith("[::") ? "first" : text.endsWith("::]") ? "last" : "inside";
    trace.take(
      IPV6,
      'an IPv6 address with "::"',
      place,
      /::.*[1-9a-f]/i.test(text) && "pieces to move",
    );
  }
  if (text.includes("."))
    trace.take(
      IPV6,
      "an IPv6 address with an IPv4 part",
      size,
      /255/.test(text) && "255",
      /\.0/.test(text) && "0",
    );
  trace.take(
    IPV6,
    "an IPv6 address",
    /[A-F]/.test(text) && "uppercase",
    /[[:]0\w/.test(text) && "a leading zero",
    /\w{4}/.test(text) && "four digits",
  );
  if (!address) return;

  const zeros = address.map((piece) => (piece === 0 ? "0" : "x")).join("");
  const runs = (zeros.match(/0+/g) ?? []).map((run) => run.length);
  const longest = Math.max(0, ...runs);
  trace.take(
    IPV6_SERIALIZER,
    "an IPv6 address to write out",
    longest < 3 && `at most ${longest} zeros in a row`,
    longest > 1 && runs.indexOf(longest) !== runs.lastIndexOf(longest) && "equal runs of zeros",
    runs.indexOf(longest) > 0 && "the longest run is not the first",
    zeros.startsWith("00") && "zeros first",
    zeros.endsWith("00") && "zeros last",
    /x00+x/.test(zeros) && "zeros inside",
    address.some((piece) => /[a-f]/.test(piece.toString(16))) && "a hex letter",
    zeros.startsWith("00000x") && address[5] === 0xffff && "IPv4-mapped",
  );
}
