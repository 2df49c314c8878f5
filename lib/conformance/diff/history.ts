// Requests that follow related ones. A cache whose key leaves something out, a record that two URLs
// share and scratch space that is not cleared are all right on the first call, and wrong on a later one.

import type { Setter } from "../components.js";
import { words } from "../shorthand.js";
import type { Request } from "../subject/protocol.js";
import { textsOf } from "../texts.js";
import type { Random } from "./random.js";
import { generateRequest } from "./requests.js";

const parsing = (input: string): Request => ({ input });
const setting = (input: string, setter: Setter, value: string): Request => ({
  input,
  set: [[setter, value]],
});

/** Requests that a careless key would take for one. Each "$" becomes a number that no other pair has. */
function* families(): Generator<Request[]> {
  // One text under other schemes, and in other components.
  for (const host of words("A$ 0x$ \u00e9$ %41$ a%$ a$.1 localhost"))
    yield [
      ...words("http a file").map((scheme) => parsing(`${scheme}://${host}`)),
      setting("a://h", "host", host),
      setting("ws://h", "hostname", host),
    ];
  for (const rest of words("h$:80 h$:443 h/$\\a h?$' h/C|/$ h/C:/../$"))
    yield words("http https a file").map((scheme) => parsing(`${scheme}://${rest}`));
  for (const text of ["$ `{'=", "$+%41"])
    yield [
      ...words("a:* a:/* a:?* a:#* a://*@h").map((place) =>
        parsing(place.replace("*", () => text)),
      ),
      { query: text },
    ];

  // Texts that are alike but for their case, their encoding, or one character.
  for (const place of words("a://* http://* http://*@h a:/* a:?* a:#* *:a")) {
    const fill = (text: string): Request => parsing(place.replace("*", () => text));
    yield words("a$ A$ %61$").map(fill);
    for (const length of [8, 70, 260]) {
      const pad = "a".repeat(length);
      for (const text of [`x$${pad}*`, `*${pad}$`, `x$${pad}*${pad}`])
        yield ["b", "c"].map((each) => fill(text.replace("*", each)));
    }
    // These two have one hash where each character multiplies the sum by 31, and the next by 33.
    yield words("x$an x$c0").map(fill);
    yield words("x$ar x$c0").map(fill);
  }

  // One base for several references, and one reference against several bases.
  for (const base of words("http://u@h:1/$/b/c?q#f file:///C:/$/b a://h/$/b"))
    yield [parsing(base), ...words(" x ../x /x ?x #x //x").map((input) => ({ input, base }))];
  for (const input of words("x$ http:x$ #$"))
    yield [
      parsing(input),
      ...words("http://h/a/ http://h/b/ ws://h/a/ a:b invalid").map((base) => ({ input, base })),
    ];

  // One URL, and the same with a change that must not reach the next.
  const url = "http://u:p@h:1/$/b?a=1#f";
  const changed: Request[] = [
    ...(["protocol", "username", "host", "pathname", "search", "hash"] as const).map((setter) =>
      setting(url, setter, "ws"),
    ),
    { input: "", base: url, set: [["pathname", "x"]] },
    { input: url, calls: [["params", "append", "b", "2"]] },
    { input: url, via: "canParse" },
  ];
  for (const request of changed) yield [request, parsing(url), { input: "#x", base: url }];
  for (const query of ["b=$&a=1", ""])
    yield [{ query }, { query, calls: [["params", "set", "a", "2"]] }, parsing(`a:?${query}`)];

  // What a full part or a failure leaves behind, for a part that does not overwrite all of it.
  yield words("[1:2:3:4:5:6:7:$] [::$] [$::] [1:2:3:$:x] [::1.2.3.4]").map((host) =>
    parsing(`ws://${host}`),
  );
  yield words("1.2.3.4 $ 1.$ 1.2.$.x.4 \u00e9\u00e9\u00e9$ \u00e9 \u00e9$^").map((host) =>
    parsing(`ws://${host}`),
  );
  yield words("ws://u:p@h:1/a/b/$?q#f ws://h ws://u:p@h:x$ a:$ a:/a/a/a\t$ a:\t$").map(parsing);
  yield words("a=%E2%82&$ %AC$ a=$&b=2&c=3 $").map((query) => ({ query }));
}

function numbered(request: Request, number: number): Request {
  return JSON.parse(JSON.stringify(request).replaceAll("$", `${number}`));
}

export function* historyRequests(): Generator<Request> {
  // A cache keeps whichever of two comes first, so each order needs texts that are new to it.
  let number = 1000;
  for (const family of families()) {
    for (const [i, first] of family.entries()) {
      for (const second of family.toSpliced(i, 1)) {
        number++;
        for (const request of [first, second, first]) yield numbered(request, number);
      }
    }
  }
  // A cache that is full may drop the key of an entry, and keep its value.
  for (const size of [9, 33, 130, 260]) {
    const requests = Array.from({ length: size }, (_, i) => ({
      input: `x${i}`,
      base: `http://H${size}-${i}/${i}/`,
    }));
    yield* requests;
    yield* requests.toReversed().map((request) => ({ ...request }));
  }
}

/** A generated request, a relative of it, and the first again. */
export function generateRelatives(random: Random, turn: number): Request[] {
  const request = generateRequest(random, turn);
  const target = random.pick(textsOf(request));
  const { text } = target;
  const at = random.below(text.length + 1);
  const relative = random.pick([
    text.replace(/^[a-z]*:/i, random.pick(["http:", "a:", "file:"])),
    text.toUpperCase(),
    text.slice(0, at),
    `${text.slice(0, at)}z${text.slice(at + 1)}`,
  ]);
  return [request, target.with(relative), { ...request }];
}
