// URLPattern on every engine, and against Node 26's own class.

import assert from "node:assert/strict";
import { URL } from "../../dist/index.mjs";
import { URLPattern } from "../../dist/pattern/index.mjs";
import { generateCase, generateReferenceCase, generateRegexpCase } from "../pattern/generate.mjs";
import outcomesOf from "../pattern/outcomes.cjs";
import { describeWithData, readPatternCases } from "../support/data.mjs";
import { repeat, same } from "../support/seeded.mjs";
import { CHROMIUM, launchChromium } from "../../scripts/support/chromium.mjs";
import { ENGINES, NJS } from "../../scripts/support/engines.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { casesFor, evaluate, SCRIPT, source, toASCIIJSON } from "./programs.mjs";

const NODE_26 = ENGINES["Node 26"];
const PATTERN_SCRIPT = source("dist/pattern.min.js");
const WPT_CHECKS = source("spec-tests/pattern/wpt-checks.cjs");
const OUTCOMES = source("spec-tests/pattern/outcomes.cjs");

/** Makes the global class ours, even where the engine's own would be kept. */
const OURS = `if (typeof URLPattern === "function") delete globalThis.URLPattern;${PATTERN_SCRIPT}`;
const HAS_FLAG = `(function () { try { return !!new RegExp("", "v"); } catch (error) { return false; } })()`;
const NEEDS_FLAG = /^Invalid pathname pattern .* at index \d+: .*needs the "v" flag/;

function generate(count, make) {
  const cases = [];
  repeat(count, (random) => cases.push(make(random)));
  return cases;
}

/** Hermes takes minutes to compile a large literal. */
const asData = (value) => `JSON.parse(${toASCIIJSON(toASCIIJSON(value))})`;

const outcomesOn = (engine, script, cases) =>
  evaluate(engine, [script, OUTCOMES], `outcomesOf(URLPattern, ${asData(cases)})`);

/** These are the engines that let a quantified group match nothing. */
const LAX = ["Duktape", "MuJS", "goja"];
const YOURS = ENGINES["your engine"];
if (YOURS && (await evaluate(YOURS, [], '/(a*)?/.exec("")[1] === ""'))) LAX.push("your engine");

/** Each is a pathname, a text, its groups, and perhaps options. They must work everywhere. */
const ORDINARY = [
  ["/(\\d+)", "/42", { 0: "42" }],
  ["/:lang(en|fr)?/docs/*", "/docs/", { lang: null, 0: "" }],
  ["/:id([0-9a-f]{4}(?:-[0-9a-f]{2})*)/:rest*", "/00ff-aa", { id: "00ff-aa", rest: null }],
  ["/:slug([\\w\\-]+).:type(html?)", "/a-b.htm", { slug: "a-b", type: "htm" }],
  ["/:part([^\\/]+)+", "/a/b/c", { part: "a/b/c" }],
  ["/:page((?!admin).+)", "/home", { page: "home" }],
  ["/((?:a[^b])+)-([^]+)", "/acac-xy", { 0: "acac", 1: "xy" }],
  // MuJS would take these escapes for the syntax that they spell.
  ["/(a\\x2e?)(.*)", "/ab", { 0: "a", 1: "b" }],
  ["/([\\x5ea\\u002dc]+)(.*)", "/a-cb", { 0: "a-c", 1: "b" }],
  // What follows an escaped backslash is no escape.
  ["/(\\\\?users\\\\?1\\\\?p\\u0061)", "/USERS1PA", { 0: "USERS1PA" }, { ignoreCase: true }],
];

/** On each of these, some engine's regular expressions give a wrong result or none. */
const TRAPS = [
  ["/((?:(?:a+){2}){2})", "/aaaa"],
  ["/((?:.*)+?a{2,}|.+a)", "/ba"],
  ["/{(.*?)}?(.+)", "/ab"],
  ["/(a)/*?", "/a"],
  ["/(b)((?:a+?\\2|c)d)", "/baad"],
  ["/([[a-z]--b])", "/B", { ignoreCase: true }],
  ["/(\\u212a)", "/k", { ignoreCase: true }],
  ["/(\\p{L}[^]+)", "/abc"],
  ["/((?!a)[+-\\-])", "/,"],
  ["/((?!a)[\\x2d-1])", "/."],
  ["/([])", "/z"],
  ["/([^\\x00-a])", "/a"],
  ["/([^\\W_])", "/-"],
];

const caseOf = (pathname, text, options) => ({
  pattern: [{ pathname }, options ?? {}],
  inputs: [[{ pathname: text }]],
});

const GENERAL_CASES = generate(300, generateCase);

/** Each has the least share of its valid cases that an engine must run, and that a lax one must. */
const REGEXP_SUITES = {
  "any other regular expression": {
    cases: [...TRAPS.map((trap) => caseOf(...trap)), ...generate(1500, generateRegexpCase)],
    share: 0.75,
    laxShare: 0.4,
  },
  "a backreference": {
    cases: generate(500, generateReferenceCase),
    share: 0.6,
    laxShare: 0,
    // The docs name these engines' faults. JavaScriptCore's own /^(a?)+(b?|b(.)+)+(\2|b)$/ misses "b",
    // and its /^(a)?\1*?b$/ never ends on "baaab".
    except: /JavaScriptCore|Qt|Rhino/,
  },
};

const HERMES = Object.keys(ENGINES).filter((name) => name.startsWith("Hermes"));

/** Each is a pathname, the cause that is given for it, and the engines without the flag that refuse it. */
const REFUSALS = [
  ["/([[a]b])", /a class or an escape needs the "v" flag/],
  ["/([\\w&&\\d])", /a class or an escape needs the "v" flag/],
  ["/(\\p{L})", /a class or an escape needs the "v" flag/],
  ["/([\\u{61}])", /a class or an escape needs the "v" flag/],
  ["/(\\u212a)", /to ignore case above \\u00ff needs the "v" flag/],
  ["/([^/]+)", /invalid class$/],
  ["/(\\a)", /invalid escape$/],
  ["/((?x))", /invalid group$/],
  ["/(a{)", /invalid bracket$/],
  ["/(a$+)", /nothing to repeat$/],
  ["/(a\\2)", /a backreference to no group$/],
  ["/((?=a)+a)", /a quantifier on a lookaround$/],
  ["/((?<x>a)|(?<x>b))", /a name that is used twice$/],
  ["/((?<=a)b)", /a lookbehind$/, ["Duktape", "MuJS", "Node 0.10", "Node 4", "Node 6"]],
  ["/(a)(\\1)", /match a backreference$/, LAX],
  ["/((?<x>a))(b)", /a group after a named one$/, LAX],
  ["/(a*)?", /match a quantifier on a group that can be empty$/, LAX],
  ["/([+-\\-])", /a range that starts or ends with "-"$/, ["goja"]],
  ["/((?:(?:a){2}b)+)", /a quantifier on a group inside a repeated one$/, HERMES],
  ["/((?:a*)+?b)", /a lazy quantifier on a group that can be empty$/, HERMES],
];

/** ES5, to be run on an engine. It gives the constructor's message, or else whether the path matches. */
function verdictOn(each) {
  try {
    var pattern = new URLPattern({ pathname: each[0] }, { ignoreCase: true });
  } catch (error) {
    return error.name + error.message.slice(error.message.lastIndexOf(" at index "));
  }
  return pattern.test({ pathname: each[1] });
}

const verdictsOn = (engine, cases) =>
  evaluate(engine, [OURS], `${asData(cases)}.map(${verdictOn})`);

const nested = (open, close, depth) => `/(${open.repeat(depth)}a${close.repeat(depth)})`;

/** These reach the limits, and match. An engine may have lower limits of its own. */
const AT_LIMITS = [
  [`/(a)${"b".repeat(19_996)}`, `/a${"b".repeat(19_996)}`],
  [`/(${".".repeat(19_997)})`, `/${"a".repeat(19_997)}`],
  [`/(${"a+b".repeat(6000)})`, `/${"ab".repeat(6000)}`],
  [nested("(?:", ")*", 50), "/a"],
  [nested("(?:b|", ")", 50), "/a"],
  [nested("[", "]", 50), "/a"],
];

const referenceOutcomes = {};

for (const [name, engine] of Object.entries(ENGINES)) {
  describeWith(engine.command, `URLPattern on ${name}`, () => {
    describeWithData("the WPT data", () => {
      it("passes, but for set notation where there is no flag v", async () => {
        const cases = readPatternCases();
        const [hasFlag, { passed, failed }] = await evaluate(
          engine,
          [SCRIPT, OURS, WPT_CHECKS],
          `[${HAS_FLAG}, runPatternWPT(URLPattern, EvergreenURL.URL, ${asData(cases)})]`,
        );
        const sets = ["/([[a-z]--a])", "/([\\d&&[0-1]])"].flatMap((pathname) => [
          [{ pathname }],
          [{ pathname }],
        ]);
        assert.deepEqual(
          failed.map(({ pattern }) => pattern),
          hasFlag ? [] : sets,
        );
        for (const { message } of failed) assert.match(message, NEEDS_FLAG);
        assert.equal(passed, cases.length - failed.length);
      });
    });

    it("is installed only where the engine has none", async () => {
      const before = 'var before = typeof URLPattern === "function" && URLPattern';
      const [hadOne, isKept, className] = await evaluate(
        engine,
        [before, PATTERN_SCRIPT],
        "[!!before, before === URLPattern, URLPattern.name]",
      );
      assert.equal(isKept, hadOne);
      // MuJS has no names for functions.
      if (name !== "MuJS") assert.equal(className, "URLPattern");
    });

    it("gives this Node's results for generated patterns (seeded)", async () => {
      const cases = casesFor(engine, GENERAL_CASES);
      const expected = outcomesOf(URLPattern, cases);
      (await outcomesOn(engine, OURS, cases)).forEach((outcome, i) => {
        const isRefused =
          LAX.includes(name) && outcome === "TypeError" && expected[i].getters?.at(-1);
        if (!isRefused) same(outcome, expected[i], cases[i]);
      });
    });

    it("runs ordinary regular expressions", async () => {
      const cases = ORDINARY.map(([pathname, text, , options]) => caseOf(pathname, text, options));
      const outcomes = await outcomesOn(engine, OURS, cases);
      assert.deepEqual(
        outcomes.map(({ matches }) => matches?.[0] && Object.fromEntries(matches[0][5].slice(1))),
        ORDINARY.map(([, , groups]) => groups),
      );
    });

    for (const [subject, { cases, share, laxShare, except }] of Object.entries(REGEXP_SUITES)) {
      if (except?.test(name)) continue;
      describeWith(NODE_26.command, subject, () => {
        it("means what it does with Node 26's flag v, or is refused (seeded)", async () => {
          const expected = (referenceOutcomes[subject] ??= await outcomesOn(NODE_26, OURS, cases));
          const outcomes = await outcomesOn(engine, OURS, cases);
          // With the flag it is the engine that judges the syntax, and some let more through. So does
          // Rhino without it, as the docs say.
          const isLenient = name.includes("Rhino") || (await evaluate(engine, [], HAS_FLAG));
          outcomes.forEach((outcome, i) => {
            if (outcome === "TypeError" || (isLenient && expected[i] === "TypeError")) return;
            same(JSON.stringify(outcome), JSON.stringify(expected[i]), cases[i]);
          });
          const accepted = (list) => list.filter((outcome) => outcome !== "TypeError").length;
          const ran = accepted(outcomes) / accepted(expected);
          assert(ran >= (LAX.includes(name) ? laxShare : share), `only ${ran} of them ran`);
        });
      });
    }

    it("takes a backreference inside its own group for the empty string", async () => {
      const [verdict] = await verdictsOn(engine, [["/(a+?\\1)", "/aa"]]);
      assert.match(String(verdict), LAX.includes(name) ? /a backreference$/ : /^true$/);
    });

    it("gives the cause of each refusal that is ours", async () => {
      const hasFlag = await evaluate(engine, [], HAS_FLAG);
      // With the flag, the engine has the last word, and gives its own reasons.
      const refusals = REFUSALS.filter(([, , only]) => (only ? only.includes(name) : !hasFlag));
      const cases = refusals.map(([pathname]) => [pathname, "/"]);
      const verdicts = await verdictsOn(engine, [["/(a)", "/a"], ...cases]);
      assert.equal(verdicts.shift(), true);
      refusals.forEach(([pathname, cause], i) =>
        assert.match(String(verdicts[i]), cause, pathname),
      );
    });

    it("matches an expression at the limits, or refuses it in the constructor", async () => {
      for (const verdict of await verdictsOn(engine, AT_LIMITS))
        assert.match(String(verdict), /^true$|^TypeError at index \d+: .* is refused: /);
    });

    it("takes hostile paths of 5 kB", async () => {
      const parts = [OURS, source("spec-tests/pattern/long-checks.cjs")];
      assert.deepEqual(await evaluate(engine, parts, "runLongPatternChecks(URLPattern, 5000)"), []);
    });

    it("holds the group name __proto__ as data, or refuses it", async () => {
      const cases = [{ pattern: [{ hash: ":__proto__" }], inputs: [[{ hash: "a" }]] }];
      const [
        {
          matches: [match],
        },
      ] = await outcomesOn(engine, OURS, cases);
      if (name === "Node 0.10") assert.equal(match, "TypeError");
      else assert.deepEqual(match[7], ["a", ["__proto__", "a"]]);
    });
  });
}

describeWith(NODE_26.command, "URLPattern beside Node 26's", () => {
  const isSpecial = (protocol) =>
    ["http", "https", "ws", "wss", "ftp", "file"].some((scheme) =>
      new URLPattern({ protocol }).test({ protocol: scheme }),
    );
  /** What an opaque path keeps and a list of segments does not. */
  const PATH_SYNTAX = /[\t "^{\\]|\/\/|\/\.|%2e/i;

  /** Where Node leaves the standard's text. spec-tests/pattern has the text's result for each. */
  const NODE_FAULTS = {
    'does not encode "\'" in a search, nor read "\\" as "/" in a pathname': (args) =>
      /'|\\\\\\\\/.test(JSON.stringify(args)),
    'drops a second "?" from the start of a search': (args) =>
      JSON.stringify(args).includes("\\\\?"),
    'refuses a piece of a pathname whose ".." leaves it': (args) =>
      JSON.stringify(args).includes("/.."),
    "keeps a default port that starts with 0, and takes a tab for a port": (args) =>
      /[":](?:0\d|\\t)/.test(JSON.stringify(args)),
    "takes 0 for the default port of file": (_, [protocol, , , , port] = []) =>
      protocol === "file" && port === "0",
    "reads an opaque pathname as segments": (_, [protocol, , , , , pathname] = []) =>
      protocol !== undefined && !isSpecial(protocol) && PATH_SYNTAX.test(pathname),
  };
  const NODE_INPUT_FAULTS = {
    "takes exponential time over a repeated group": (args, pattern) =>
      /:.\d[+*]/.test(JSON.stringify(pattern)) &&
      Object.values(new URLPattern().exec(...args) ?? {}).some(({ input }) => input?.length > 18),
    "matches a relative URL that has no base": ([input, base]) =>
      typeof input === "string" && base === undefined && !URL.canParse(input),
    "reads an opaque pathname as segments": ([{ protocol, baseURL, pathname = "" }]) =>
      !/^(?:https?|ws|file|)$/i.test(protocol ?? baseURL?.split(":")[0] ?? "") &&
      PATH_SYNTAX.test(pathname),
  };
  const meets = (faults, ...args) => Object.values(faults).some((applies) => applies(...args));

  it("gives the same getters, errors and groups (seeded)", async () => {
    const cases = generate(10_000, generateCase)
      .filter(
        (item) => !meets(NODE_FAULTS, item.pattern, outcomesOf(URLPattern, [item])[0].getters),
      )
      .map(({ pattern, inputs }) => ({
        pattern,
        inputs: inputs.filter((args) => !meets(NODE_INPUT_FAULTS, args, pattern)),
      }));
    const ours = outcomesOf(URLPattern, cases);
    (await outcomesOn(NODE_26, "", cases)).forEach((theirs, i) =>
      same(JSON.stringify(ours[i]), JSON.stringify(theirs), JSON.stringify(cases[i])),
    );
    const matches = ours.flatMap((outcome) => outcome.matches ?? []).filter(Array.isArray);
    assert(
      cases.length > 6000 && matches.length > 8000,
      `${cases.length} cases, ${matches.length} matches`,
    );
  });
});

describeWith(CHROMIUM, "URLPattern in Chromium", () => {
  let browser, page;
  before(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
  });
  after(() => browser.close());

  it("keeps the browser's class", async () => {
    await page.addScriptTag({ content: PATTERN_SCRIPT });
    assert.match(await page.evaluate("String(URLPattern)"), /native code/);
  });

  describeWithData("the WPT data", () => {
    it("passes", async () => {
      const cases = readPatternCases();
      await page.addScriptTag({ content: `${OURS};${WPT_CHECKS}` });
      assert.doesNotMatch(await page.evaluate("String(URLPattern)"), /native code/);
      assert.deepEqual(await page.evaluate(`runPatternWPT(URLPattern, URL, ${asData(cases)})`), {
        passed: cases.length,
        failed: [],
      });
    });
  });
});

describeWith(NJS.command, "URLPattern on njs", () => {
  describeWithData("the WPT data", () => {
    it("passes, or refuses an expression of the user's own", async () => {
      const cases = readPatternCases();
      const { passed, failed } = await evaluate(
        NJS,
        [SCRIPT, OURS, WPT_CHECKS],
        `runPatternWPT(URLPattern, EvergreenURL.URL, ${asData(cases)})`,
      );
      for (const { message } of failed) assert.match(message, /as JavaScript does|the "v" flag/);
      assert(passed > 0.9 * cases.length);
    });
  });
});
