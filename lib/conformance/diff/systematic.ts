// Cases that chance would seldom make: each character in each place, each edge of each limit, and
// each shape of URL under each kind of reference and of assignment.

import { SETTERS, type Setter } from "../components.js";
import { words } from "../shorthand.js";
import { FAMILIAR_SCHEMES } from "../steps/routing-states.js";
import type { Request } from "../subject/protocol.js";

export const CHARACTERS = [
  ...Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code)).filter(
    (each) => !/[1-8b-yB-Y]/.test(each),
  ),
  ..."\x80\u00e9\u4f8b\ufffd\u{1f4a9}",
];

/** A character goes in place of the "*". */
const PLACES = words(
  "*a:b a*:b a:*b a:/*b a:?*b a:#*b a://*b a://*@b a:b* a:b*? a:b*# ws://*:*@a ws://a*b ws://a:1* ws://a/*b ws://a?*b ws://a#*b file://a*b file:///C* ws://[::1*] ws://\u00e9*b",
);

const SETTER_PLACES: [string, Setter, string][] = [
  ["a://b", "protocol", "x*y"],
  ["a://b", "protocol", "*x"],
  ["a://b", "username", "x*y"],
  ["a://b", "password", "x*y"],
  ["a://b", "host", "x*y"],
  ["ws://b", "hostname", "x*y"],
  ["a://b", "port", "1*2"],
  ["a://b", "pathname", "x*y"],
  ["a://b", "search", "x*y"],
  ["ws://b", "search", "x*y"],
  ["a://b", "hash", "x*y"],
];

const HOSTS = [
  ...words(
    "255.255.255.255 1.1.1.256 256.1.1.1 1.256.1.1 1.1.256.1 1.1.65535 1.1.65536 1.16777215 1.16777216 1.1.1.1. 1.1.1.1..  1.1.1.1.0 0.0.0.0.0  1.1.1.1.0. 1..1 0xffffffff 0x100000000 0x00000000001 0XaF 0377.0.0.1 0400.0.0.1 09.1 a.09 a.0x a.0xf a.0xg a.1a 1.a 18446744073709551617 0x10000000000000001",
  ),
  ...words(
    "1:2:3:4:5:6:7:8 1:2:3:4:5:6:7:: ::2:3:4:5:6:7:8 1:2:3:4::5:6:7:8 1:2:3:4:5:6:7:8:: 1:2:3:4:5:6:7:8: 1:2:3:4:5:6:7 :1:2:3:4:5:6:7 1:0:0:2:0:0:3:4 1:0:0:2:0:0:0:3 1:0:2:3:4:5:6:7 0:0:1:2:3:4:0:0 ::00001 ::ffff:1.2.3.4 ::255.255.255.255 ::1.2.3.256 ::256.2.3.4 ::1.2.3.04 ::1.2.3.0 ::1.2.3. ::1.2.3.4. ::1.2.3.4.5 ::1.2..3 ::1.2.3 ::1.2.3.4:1 ::a.2.3.4 1:2:3:4:5:6:1.2.3.4 1:2:3:4:5:6:7:1.2.3.4 1:2:3:4:5:1.2.3.4 1::3:4:5:6:7:1.2.3.4 ::%31",
  ).map((address) => `[${address}]`),
  ...words(
    "[::1 [::1]a a[::1] xn--9ca.\u00e9 xn--a-.\u00e9 xn--.\u00e9 xn--xn---epa.\u00e9 xn--e-xbb.\u00e9 \u00e9.xn--mgb1 %6cocalhost \uff4cocalhost",
  ),
  `${"a.".repeat(127)}a`,
  `${"a.".repeat(127)}\u00e9`,
];

const SCHEMES = [...words("ftp file http https ws wss a"), ...FAMILIAR_SCHEMES];

const SHAPES = [
  ...words(
    "http://a http://u:p@a:1/b/c?d#e http://u@a http://:p@a http://a:443 https://a:80/?# ws://[::1]/b// a://b a://u@b a://:p@b a://b:1 a://u:p@b:1/c/d?e#f a:// a:///b a:/b/c?d#e a:/.//b a:b?c#d a:",
  ),
  ...words(
    "file:/// file://a/b/c?d#e file:///C: file://a/C:/b?c file:///b/C: file:///bc file:///1: a:/C: blob:https://a:1/b",
  ),
  "a:b ?c",
  "a:b #c",
];

const REFERENCES = words(
  " x ? ?x # #x . .. ../..  ../../x ..\\x .\\x ..?x .#x  / /x /.. // //x ///x /?x \\ \\x \\\\x /\\x \\/x D: D| D|/x D|\\x D|?x D|#x D|x xy 1: 1| /xy /1: /D: /D|/x //D| http: http:x http:/x http://x http:\\\\x file: file:x file:/x file:?x a:x",
);

const VALUES: Record<Setter, string[]> = {
  href: words("a:x?y x"),
  protocol: words(" http HTTPS wss: file b"),
  username: words(" x"),
  password: words(" x"),
  host: words(" x x: x:2 x:80 x:65536 x:y :2 x/y x\\y [::2]:2 localhost C|"),
  hostname: words(" x x:2 x?y [::2] localhost"),
  port: [...words(" 0 80 2x x 65535 65536"), "\t", " 2"],
  pathname: [...words(" x / //x \\x /.//x .. C| ?x"), " "],
  search: [...words(" ? ?x ??x #x"), " ", "\t"],
  hash: [...words(" # #x ##x"), " ", "\t"],
};

export function* systematicRequests(): Generator<Request> {
  for (const character of CHARACTERS) {
    const fill = (place: string): string => place.replaceAll("*", () => character);
    for (const place of PLACES) yield { input: fill(place) };
    for (const [input, setter, place] of SETTER_PLACES)
      yield { input, set: [[setter, fill(place)]] };
    yield { query: fill("a*b=c*d") };
    yield { query: encodeURIComponent(character) };
    yield { input: `a:?${encodeURIComponent(character)}` };
  }
  for (const host of HOSTS)
    for (const scheme of ["ws", "file", "a"]) yield { input: `${scheme}://${host}` };
  for (const scheme of SCHEMES) {
    for (const port of [21, 70, 80, 443, 65535, 65536, 2 ** 32 + 1])
      yield { input: `${scheme}://a:${port}` };
    for (const rest of ["a", "/a/../ `?< '#`", "//A"]) yield { input: `${scheme}:${rest}` };
    yield { input: "a", base: `${scheme}://a/` };
    yield { input: `blob:${scheme}://a` };
    yield { input: `blob:blob:${scheme}://a` };
  }
  for (const shape of SHAPES) {
    yield { input: shape };
    for (const input of REFERENCES) yield { input, base: shape };
    for (const setter of SETTERS)
      for (const value of VALUES[setter]) yield { input: shape, set: [[setter, value]] };
  }
}
