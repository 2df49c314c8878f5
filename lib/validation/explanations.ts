import type { ValidationErrorName } from "../infra/validation-error.js";

export const EXPLANATIONS: Record<ValidationErrorName, string> = {
  "domain-to-ASCII":
    "The host is not a valid domain name: it has a character, a hyphen or a label length that IDNA or DNS does not allow.",
  "domain-percent-encoded": "The domain is percent-encoded. Write its characters as they are.",
  "host-invalid-code-point": "The host has a character that no host may have.",
  "IPv4-empty-part": "The IPv4 address ends with a dot.",
  "IPv4-too-few-parts": "The IPv4 address has fewer than four parts.",
  "IPv4-too-many-parts":
    "The host ends in a number, so it must be an IPv4 address, but it has more than four parts.",
  "IPv4-non-numeric-part":
    "The host ends in a number, so it must be an IPv4 address, but this part is not a number.",
  "IPv4-non-decimal-part":
    "This part of the IPv4 address is read as hexadecimal or octal, because of its leading zero.",
  "IPv4-out-of-range-part": "This part of the IPv4 address is above 255.",
  "IPv4-non-ASCII-input": "The IPv4 address is written with characters outside ASCII.",
  "IPv6-unclosed": 'The IPv6 address lacks its closing "]".',
  "IPv6-invalid-compression":
    'The IPv6 address starts with one colon. It may only start with "::".',
  "IPv6-too-many-pieces": "The IPv6 address has more than eight pieces.",
  "IPv6-multiple-compression": 'The IPv6 address has "::" more than once.',
  "IPv6-invalid-code-point":
    "The IPv6 address needs up to four hex digits here, then a colon or its end.",
  "IPv6-too-few-pieces": 'The IPv6 address has fewer than eight pieces and no "::".',
  "IPv6-piece-leading-zero": "This piece of the IPv6 address has a leading zero.",
  "IPv4-in-IPv6-too-many-pieces":
    "More than six pieces come before the IPv4 part of the IPv6 address.",
  "IPv4-in-IPv6-invalid-code-point":
    "The IPv4 part of the IPv6 address must be four decimal numbers with no leading zeros.",
  "IPv4-in-IPv6-out-of-range-part":
    "This number in the IPv4 part of the IPv6 address is above 255.",
  "IPv4-in-IPv6-too-few-parts": "The IPv4 part of the IPv6 address has fewer than four numbers.",
  "invalid-URL-unit": "This character may not be written in a URL. Remove it or percent-encode it.",
  "special-scheme-missing-following-solidus": 'This scheme must be followed by exactly "//".',
  "missing-scheme-non-relative-URL":
    'There is no scheme, such as "https:", and no base that the input can be relative to.',
  "invalid-reverse-solidus": 'A backslash stands where "/" belongs.',
  "invalid-credentials": "The URL has a username or a password, which a valid URL may not.",
  "host-missing": "A host is needed here.",
  "port-out-of-range": "The port is above 65535.",
  "port-invalid": "The port has a character that is not a digit.",
  "file-invalid-Windows-drive-letter":
    "A relative URL starts with a Windows drive letter, which replaces the base's path.",
  "file-invalid-Windows-drive-letter-host":
    'A Windows drive letter stands where the host belongs. Write "file:///" before it.',
};

/** Where the standard defines a validation error. */
export function linkTo(name: ValidationErrorName): string {
  const prefix = name === "domain-to-ASCII" ? "validation-error-" : "";
  return `https://url.spec.whatwg.org/#${prefix}${name.toLowerCase()}`;
}
