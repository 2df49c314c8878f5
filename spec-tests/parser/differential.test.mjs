// whatwg-url and tr46 are the oracles.

import assert from "node:assert/strict";
import * as ours from "evergreen-url";
import * as idna from "evergreen-url/idna";
import tr46 from "tr46";
import oracle from "whatwg-url";
import {
  generateAbsoluteURL,
  generateAssignment,
  generateDomain,
  generateQuery,
  generateReference,
} from "../../build/lib/conformance/diff/generate.js";
import { componentsOf } from "../../scripts/support/components.mjs";
import { anyText, forAll, repeat, same } from "../support/seeded.mjs";

function agree(input, action) {
  same(action(ours), action(oracle), input);
}

function validURL(random) {
  for (;;) {
    const input = generateAbsoluteURL(random);
    if (oracle.URL.canParse(input)) return input;
  }
}

/** The oracle's low-level functions take scalar value strings. */
function inputAndBase(random) {
  const pair = random.oneIn(2)
    ? [generateAbsoluteURL(random)]
    : [generateReference(random), validURL(random)];
  return pair.map((text) => text.toWellFormed());
}

function parseBase(library, base) {
  return base === undefined ? undefined : library.parseURL(base);
}

function paramsEdit(random) {
  const text = () => (random.oneIn(2) ? random.pick(["a", "b", "1", ""]) : generateQuery(random));
  const [method, count] = random.pick([
    ["append", 2],
    ["set", 2],
    ["delete", 1],
    ["delete", 2],
    ["sort", 0],
    ["has", 1],
    ["has", 2],
    ["get", 1],
    ["getAll", 1],
  ]);
  return [method, random.several(count, count, text)];
}

describe("seeded differential tests", () => {
  it("parses absolute URLs", () => {
    repeat(15000, (random) => {
      const input = generateAbsoluteURL(random);
      agree(input, ({ URL }) => componentsOf(URL.parse(input)));
    });
  });

  it("parses against a base", () => {
    repeat(10000, (random) => {
      const args = [generateReference(random), generateAbsoluteURL(random)];
      agree(args, ({ URL }) => componentsOf(URL.parse(...args)));
    });
  });

  it("parses long input, which is encoded in pieces or is past the shortcut's reach", () => {
    repeat(1500, (random) => {
      const padding = `#${"a".repeat(random.oneIn(10) ? 10000 : 1024)}`;
      const args = [generateReference(random) + padding, generateAbsoluteURL(random)];
      agree(args, ({ URL }) => componentsOf(URL.parse(...args)));
    });
  });

  it("parses arbitrary text in each place", () => {
    forAll(anyText, (text) => {
      for (const prefix of [
        "",
        "a:",
        "a://",
        "http://",
        "file://",
        "http://h/",
        "a:/?",
        "ws://h?",
        "a:#",
      ]) {
        agree(prefix + text, ({ URL }) => componentsOf(URL.parse(prefix + text, "http://h/a/b")));
      }
    });
  });

  it("follows sequences of setters and searchParams edits, whenever they are read", () => {
    repeat(5000, (random) => {
      const start = validURL(random);
      const steps = random.several(1, 6, () => ({
        ...(random.oneIn(3)
          ? { edit: paramsEdit(random) }
          : { assignment: generateAssignment(random) }),
        read: random.oneIn(2),
      }));
      agree([start, steps], ({ URL }) => {
        const url = new URL(start);
        const seen = [];
        for (const { edit, assignment, read } of steps) {
          try {
            if (edit) seen.push(url.searchParams[edit[0]](...edit[1]));
            else url[assignment[0]] = assignment[1];
          } catch (error) {
            seen.push(error.name);
          }
          if (read) seen.push(componentsOf(url));
        }
        return [seen, componentsOf(url), [...url.searchParams]];
      });
    });
  });

  it("makes the same records and validation errors, and meets all 31", () => {
    const names = new Set();
    repeat(20000, (random) => {
      const [input, base] = inputAndBase(random);
      agree([input, base], (library) => {
        const baseURL = parseBase(library, base);
        const { url, validationErrors } = library.parseURLWithValidationErrors(input, { baseURL });
        for (const name of validationErrors) names.add(name);
        const derived = url && [
          library.serializeURL(url),
          library.serializeURL(url, true),
          library.serializeURLOrigin(url),
          library.serializePath(url),
          url.host === null || library.serializeHost(url.host),
          library.hasAnOpaquePath(url),
          library.cannotHaveAUsernamePasswordPort(url),
        ];
        return [url, validationErrors, derived, library.parseURL(input, { baseURL })];
      });
    });
    assert.equal(names.size, 31);
  });

  it("agrees on which strings are valid", () => {
    let valid = 0;
    repeat(20000, (random) => {
      const [input, base] = inputAndBase(random);
      agree([input, base], (library) =>
        library.isValidURLString(input, { baseURL: parseBase(library, base) }),
      );
      if (ours.isValidURLString(input)) valid++;
    });
    assert(valid > 500);
  });

  it("runs from every state override that needs no base", () => {
    const states = [
      "scheme start",
      "scheme",
      "special authority slashes",
      "special authority ignore slashes",
      "path or authority",
      "authority",
      "host",
      "hostname",
      "port",
      "file",
      "file slash",
      "file host",
      "path start",
      "path",
      "opaque path",
      "query",
      "fragment",
    ];
    repeat(10000, (random) => {
      // The basic URL parser is only defined on scalar value strings.
      const start = validURL(random).toWellFormed();
      const stateOverride = random.pick(states);
      const input = generateAssignment(random)[1].toWellFormed();
      const { path, scheme } = oracle.parseURL(start);
      // The standard never enters these states with such a URL.
      if ((typeof path === "string") !== (stateOverride === "opaque path")) return;
      if (stateOverride.startsWith("file") && scheme !== "file") return;
      agree([start, stateOverride, input], (library) => {
        const url = library.parseURL(start);
        if (stateOverride === "query" || stateOverride === "fragment") url[stateOverride] ??= "";
        return [library.basicURLParse(input, { url, stateOverride }) === url, url];
      });
    });
  });

  it("reads and writes queries, short and long", () => {
    repeat(5000, (random) => {
      const query = random
        .several(1, random.oneIn(50) ? 600 : 1, () =>
          generateQuery(random).replaceAll("&", random.oneIn(300) ? "&" : ""),
        )
        .join("");
      agree(query, ({ URLSearchParams }) => [
        [...new URLSearchParams(query)],
        String(new URLSearchParams({ [query]: query })),
      ]);
      agree(query, (library) => [...library.percentDecodeString(query)]);
    });
  });

  it("decodes a long value wherever its halves meet", () => {
    const parts = ["%F0%9F%92%A9", "%E2%82%AC", "%C3%A9", "%80", "%F0%9F", "%41", "%4", "%", "a"];
    repeat(300, (random) => {
      const query = random.several(300, 900, () => random.pick(parts)).join("");
      agree(query, ({ URLSearchParams }) => [...new URLSearchParams(query)]);
    });
  });

  it("applies IDNA under every combination of options", () => {
    const flags = [
      "checkBidi",
      "checkHyphens",
      "checkJoiners",
      "ignoreInvalidPunycode",
      "transitionalProcessing",
      "useSTD3ASCIIRules",
      "verifyDNSLength",
    ];
    repeat(15000, (random) => {
      const generated = generateDomain(random);
      const domain = (random.oneIn(3) && tr46.toASCII(generated)) || generated;
      const options = Object.fromEntries(flags.map((flag) => [flag, random.oneIn(2)]));
      same(idna.toASCII(domain, options), tr46.toASCII(domain, options), [domain, options]);
      same(idna.toUnicode(domain, options), tr46.toUnicode(domain, options), [domain, options]);
    });
  });
});
