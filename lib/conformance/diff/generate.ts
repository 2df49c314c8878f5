// Generates awkward URLs: mostly well-formed, from parts that sit on the standard's edges, and then
// sometimes damaged.

import { SETTERS, type Setter } from "../components.js";
import { words } from "../shorthand.js";
import type { Random } from "./random.js";

export { SETTERS, type Setter };

const SCHEMES = words(
  "http http https https https ws wss ftp file file file blob data a web+x.y-1 HTTP File constructor",
);
const SLASHES = ["//", "//", "//", "//", "//", "//", "", "/", "///", "\\\\", "/\\", "\\", "////"];
const CREDENTIALS = words("u@ u:p@ :p@ u:@ @ :@ u@v:p:q@ \u00e9:%41@ ;=[]|^@");
const PORTS = words(
  " 0 1 21 80 443 080 0443 8080 9999 65535 65536 99999999999999999999 8x -1 \uff18",
);
const PLAIN_LABELS = words("a b example test www localhost a-b a_b h1");
const ODD_LABELS = [
  ...words(
    " A LocalHost -a a- ab--c 1 09 0x 0xg xn-- xn--a xn--a- xn--0 XN--bcher-kva xn--8i7caa xn--mgb xn--1ug",
  ),
  ...words(
    "%41 %2e %25 %zz %c3%bc %ff %EF%BB%BFa b\u00fccher u\u0308 \u00df \u1e9e \u03c2 \u0130 \u212a \u4f8b\u3048",
  ),
  ...words(
    "\uff21 \u00ad \u3002 \u2260 =\u0338 \u0301 a\u0323\u0307 \u1100\u1161\u11a8 \u2488 \u2100 \ud835\udc1a \ud83d\udca9",
  ),
  ...words(
    "\u05d0 \u05d01 \u0627\u0661 \u06271\u0661 1\u05d0 a\u200d \u0915\u094d\u200d \u0628\u200c\u0628 xn--\u00fc",
  ),
  "a".repeat(64),
];
const NUMBERS = words(
  "0 1 1 127 255 256 65535 65536 16777216 4294967295 4294967296 00 010 08 0x 0x7f 0XFF 0x100  \uff11 %31 1e1",
);
const PIECES = words(
  "0 0 0 1 a ffff FFFF 01 0000 12345 g  1.2.3.4 1.2.3 1.2.3.4.5 01.2.3.4 1.2.3.256 .1",
);
const SEGMENTS = words(
  "a a b c.d   . . .. .. ... .a %2e %2E%2e .%2e %2e. %2ea C: C| c|a \u00e9 %41 %zz a;b=c @",
);
const QUERY_PARTS = words(
  "a a b = = & & + 1 ? %20 %26 %2B % %4 %zz %C3%A9 %C3 %E2%82 %ED%A0%80 %F0%9F%92%A9 %F4%90%80%80 %C0%80 %EF%BB%BF __proto__",
);
const ODD_CHARACTERS = [
  ..."\0\x01\t\n\r\x1f  !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~\x7f\x80\xa0\u00e9\u2028\ufdd0\ufeff\ufffd\uffff\u{1f4a9}\u{10ffff}",
  "\ud83d",
  "\udca9",
];

function damage(random: Random, text: string): string {
  while (random.oneIn(4)) {
    const at = random.oneIn(4) ? random.pick([0, text.length]) : random.below(text.length + 1);
    const inserted = random.oneIn(5) ? "" : random.pick(ODD_CHARACTERS);
    text = text.slice(0, at) + inserted + text.slice(at + random.below(2));
  }
  return text;
}

export function generateDomain(random: Random): string {
  return random
    .several(1, 3, () =>
      random
        .several(1, random.oneIn(5) ? 2 : 1, () =>
          random.pick(random.oneIn(2) ? ODD_LABELS : PLAIN_LABELS),
        )
        .join(""),
    )
    .join(".");
}

function generateIPv6(random: Random): string {
  const pieces = (min: number, max: number): string =>
    random
      .several(min, max, () => random.pick(random.oneIn(3) ? PIECES : PIECES.slice(0, 6)))
      .join(":");
  return `[${random.oneIn(3) ? pieces(7, 9) : `${pieces(0, 4)}::${pieces(0, 4)}`}]`;
}

function generateHost(random: Random): string {
  switch (random.below(10)) {
    case 0:
      return random.several(1, 5, () => random.pick(NUMBERS)).join(".");
    case 1:
      return generateIPv6(random);
    case 2:
      return random.pick(["", "", "C:", "C|", "localhost", "127.0.0.1"]);
    case 3:
    case 4:
      return generateDomain(random);
    default:
      return random.several(1, 3, () => random.pick(PLAIN_LABELS)).join(".");
  }
}

function generateHostAndPort(random: Random): string {
  return generateHost(random) + (random.oneIn(5) ? `:${random.pick(PORTS)}` : "");
}

function generatePath(random: Random): string {
  return random
    .several(0, 4, () => (random.oneIn(12) ? "\\" : "/") + random.pick(SEGMENTS))
    .join("");
}

export function generateQuery(random: Random): string {
  return damage(random, random.several(0, 8, () => random.pick(QUERY_PARTS)).join(""));
}

function generateEnding(random: Random): string {
  return (
    (random.oneIn(3) ? `?${generateQuery(random)}` : "") +
    (random.oneIn(4) ? `#${generateQuery(random)}` : "")
  );
}

function generateAuthorityAndPath(random: Random): string {
  const credentials = random.oneIn(7) ? random.pick(CREDENTIALS) : "";
  return random.pick(SLASHES) + credentials + generateHostAndPort(random) + generatePath(random);
}

export function generateAbsoluteURL(random: Random): string {
  const rest = random.oneIn(8) ? generatePath(random) : generateAuthorityAndPath(random);
  return damage(random, `${random.pick(SCHEMES)}:${rest}${generateEnding(random)}`);
}

/** Input for use with a base. Some of it is absolute. */
export function generateReference(random: Random): string {
  if (random.oneIn(5)) return generateAbsoluteURL(random);
  const scheme = random.oneIn(8) ? `${random.pick(SCHEMES)}:` : "";
  const rest = random.oneIn(6)
    ? generateAuthorityAndPath(random)
    : generatePath(random).slice(random.below(2));
  return damage(random, scheme + rest + generateEnding(random));
}

const SETTER_VALUES: Record<Setter, (random: Random) => string> = {
  href: generateAbsoluteURL,
  protocol: (random) => random.pick(SCHEMES) + random.pick(["", "", ":", "://x"]),
  username: (random) => random.pick(CREDENTIALS),
  password: (random) => random.pick(CREDENTIALS),
  host: generateHostAndPort,
  hostname: generateHostAndPort,
  port: (random) => random.pick(PORTS),
  pathname: (random) => generatePath(random).slice(random.below(2)),
  search: (random) => random.pick(["", "?", "??"]) + generateQuery(random),
  hash: (random) => random.pick(["", "#", "##"]) + generateQuery(random),
};

export function generateAssignment(random: Random): [Setter, string] {
  const setter = random.pick(SETTERS);
  return [setter, random.oneIn(10) ? "" : damage(random, SETTER_VALUES[setter](random))];
}
