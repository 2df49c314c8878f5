// Generates references and URLs from few parts, so that pairs of them have much in common.

import {
  generateAbsoluteURL,
  generateReference,
} from "../../build/lib/conformance/diff/generate.js";

const words = (text) => text.split(" ");

const SEGMENTS = [
  ...words(
    "a a a b ab    . . .. .. .. ... %2e %2E%2e .%2e %2e. ..a a:b http: : C: C: c: D: C| é %2f @",
  ),
  ...[".\t.", "%2\ne", " ", "a ", ".. ", "\0", "\ud83d", "\udca9"],
];
const SEPARATORS = ["/", "/", "/", "/", "/", "/", "\\", "/\t"];
const QUERIES = ["", "", "", "?", "?q", "?q", "?a/../b", "??", "?'\\ "];
const FRAGMENTS = ["", "", "", "#", "#f", "#/../?", "##", "# `"];
const STARTS = [
  ...words("        / / / / ./ ../ ../../ /./ /.// .// \\ // /// /\\ \\/"),
  ...words("//h //h/ //h:80/ //h:443/ //h:0443/ //h:8/ //u:p@H/ //[::1]/ //0x7f.1/ //h:x/"),
  ...[" ", "\t/", "/\t/", "/\r\n\\", "\0//", "/ /", "http:", "https:/", "ht\ttp://", "a:", "1a:"],
];
const ROOTS = words(
  "http://h/ https://h/ http://h:8/ http://u@h/ http://u:p@h/ file:/// file:/// file:///C: file:///C:/ file://h/ a://h a://h/ a:// a:/ a:/.// a: a: blob:http://h/",
);

const generatePath = (random) =>
  random
    .several(0, 4, () => random.pick(SEGMENTS))
    .reduce((path, segment, i) => (i > 0 ? path + random.pick(SEPARATORS) : "") + segment, "");

const generateEnding = (random) => random.pick(QUERIES) + random.pick(FRAGMENTS);

/** Mostly relative. Some do not parse. */
export function generateLink(random) {
  if (random.oneIn(5)) return generateReference(random);
  return random.pick(STARTS) + generatePath(random) + generateEnding(random);
}

/** Two absolute URLs, mostly near each other. Some do not parse. */
export function generatePair(random) {
  const start = random.pick(ROOTS) + (random.oneIn(2) ? generatePath(random) : "");
  const generate = () => {
    if (random.oneIn(20)) return generateAbsoluteURL(random);
    const rest = random.oneIn(3) ? "" : random.pick(["", "/"]) + generatePath(random);
    return (random.oneIn(10) ? random.pick(ROOTS) : start) + rest + generateEnding(random);
  };
  return [generate(), generate()];
}

const LOOSE_TEXTS = [
  ...words("a a=b&c é % %41 ? ?a ??a a?b # #a ##a a#b / //x \\ /\\x : a:b @ ' .. \ud83d"),
  ...[" ", " a", "a ", "\0", "a\tb", "\n"],
];
const HOSTNAMES = [
  ...words(
    "h h H.test bücher.test 0x7f.1 [::1] [::1 localhost 1.1.1.1.1 h/a h?a h#a h\\a u@h h:8 C| %2f \u00ad",
  ),
  ...words("::1 :: ::ffff:1.2.3.4 fe80::1%eth0 ::1] [] : @ / \\ ? # ."),
  ...["", "", "", "a b", "h\t"],
];
const PORTS = [...words("8 8 80 443 0080 0 65536 8x x -1 8/ :"), 8443, 1.5, " 8", "", ""];

const PARTS = {
  protocol: (random) =>
    random.pick(
      words("https: http HTTP: ws: file: file app: app: mailto: a+b.c-1: 1a: https:// é: :"),
    ),
  username: (random) => random.pick(LOOSE_TEXTS),
  password: (random) => random.pick(LOOSE_TEXTS),
  host: (random) => random.pick(HOSTNAMES) + (random.oneIn(2) ? `:${random.pick(PORTS)}` : ""),
  hostname: (random) => random.pick(HOSTNAMES),
  port: (random) => random.pick(PORTS),
  pathname: (random) =>
    random.pick(["", "/", random.pick(LOOSE_TEXTS)]) +
    (random.oneIn(2) ? generatePath(random) : random.pick(LOOSE_TEXTS)),
  search: (random) => random.pick(LOOSE_TEXTS),
  hash: (random) => random.pick(LOOSE_TEXTS),
};

/** From one to six parts, some of them empty or not valid. */
export function generateParts(random) {
  const generate = () => {
    const name = random.pick([...Object.keys(PARTS), "pathname", "hostname", "protocol"]);
    return [name, random.oneIn(8) ? "" : PARTS[name](random)];
  };
  return Object.fromEntries(random.several(1, 6, generate));
}

/** For each part: none, an empty one, a bare delimiter, and values at odds with the other parts. */
const ODD_PARTS = {
  protocol: [undefined, ":", "https", "file:", "app:"],
  username: [undefined, "", "@"],
  host: [undefined, "", ":", ":8", "/", "@", "[]", "a.test", "a.test:", "a.test:8", "::1"],
  hostname: [undefined, "", ":", "/", "\u00ad", "b.test", "::1"],
  port: [undefined, "", ":", 9],
  pathname: [undefined, "/", ...words("evil.test /evil.test //evil.test \\evil.test @evil.test")],
};

/** Every combination of those, with each way for a link to end in turn. */
export function oddParts() {
  const endings = [
    {},
    { search: "?", hash: "#" },
    { search: "//evil.test" },
    { hash: "@evil.test" },
  ];
  return Object.entries(ODD_PARTS)
    .reduce(
      (all, [name, values]) =>
        all.flatMap((parts) => values.map((value) => ({ ...parts, [name]: value }))),
      [{}],
    )
    .map((parts, i) => ({ ...parts, ...endings[i % endings.length] }));
}

/** Both schemes, a root, and a path deeper than any generated link climbs. */
export const PAGES = [
  "http://page.test/",
  "https://me:pw@page.test:8443/p/q?r#s",
  "https://page.test//p//",
  "http://page.test/1/2/3/4/5/6/7/8/9/10/11/12/13/14/15/16?",
];
