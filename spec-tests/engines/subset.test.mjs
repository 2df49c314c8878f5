// What spec-tests/subset assumes: that the engines do read the library's literals alike, also as a
// user's bundler respells them.

import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { ENGINES, NJS } from "../../scripts/support/engines.mjs";
import { bundleOfEntries, inventoryOf } from "../subset/inventory.mjs";
import { builtPatterns, recordingScript, USE_ENTRIES } from "../subset/recorder.mjs";
import { nodesOf } from "../subset/rules.mjs";
import { findingsOf, outsideSubset } from "../subset/verdicts.mjs";
import { describeWith } from "../support/describe-with.mjs";
import { evaluate, source, toLiteral } from "./programs.mjs";

const DEFAULT_BUNDLE = bundleOfEntries();
const MINIFIED_BUNDLE = bundleOfEntries({ minify: true });

/** Unless esbuild is given a target it writes arrow functions, and when it minifies also "?.". */
const WITHOUT_ES2015 = ["Node 0.10", "Node 4", "Duktape", "MuJS", "Rhino"];
if (!process.env.GOJA) WITHOUT_ES2015.push("goja");
const WITHOUT_ES2020 = [...WITHOUT_ES2015, "Node 6", "Node 8", "Node 10", "Node 12", "Qt"];

/** All of ASCII, and what some engine takes for a letter, a digit, white space or a line's end. */
const CHARACTERS = [
  ...Array.from({ length: 0x80 }, (_, c) => String.fromCharCode(c)),
  ..."\x80\x85\xa0\xe9\u0130\u0131\u017f\u0660\u180e\u2028\u212a\u30fc\ud7ff\ue000\ufeff\uffff",
];

/** Each character class of the library, as its source and its flags. */
function libraryClasses() {
  const patterns = [
    ...inventoryOf(DEFAULT_BUNDLE).patterns,
    ...builtPatterns(runInNewContext(`${recordingScript()}; built`)),
  ].filter((pattern) => findingsOf({ patterns: [pattern] }).length === 0);
  const classes = patterns.flatMap(({ source, flags }) =>
    nodesOf(source)
      .filter(({ type }) => type === "CharacterClass")
      .map(({ raw }) => JSON.stringify([raw, flags.includes("i") ? "i" : ""])),
  );
  return [...new Set(classes)].map((each) => JSON.parse(each));
}

/** ES5. Each class with its members, alone and after a lookahead, which is another matcher on goja. */
function membersOfEach(classes, characters) {
  return classes.map(function (each) {
    var members = ["", "(?!zz)"].map(function (start) {
      var pattern = new RegExp(start + each[0], each[1]);
      var indexes = [];
      for (var i = 0; i < characters.length; i++) if (pattern.test(characters[i])) indexes.push(i);
      return indexes.join(" ");
    });
    return [each[0]].concat(members);
  });
}

const classes = libraryClasses();
const useOf = (bundle) => ["var entries", bundle.code, USE_ENTRIES];
const expectedUse = JSON.parse(
  runInNewContext([...useOf(DEFAULT_BUNDLE), "JSON.stringify(useEntries(entries))"].join("\n;")),
);

for (const [name, engine] of Object.entries({ ...ENGINES, njs: NJS })) {
  describeWith(engine.command, `the library's literals on ${name}`, () => {
    it("give each character class the members that it has on this Node", async () => {
      const call = `(${membersOfEach})(${toLiteral(classes)}, ${toLiteral(CHARACTERS)})`;
      assert.deepEqual(await evaluate(engine, [], call), membersOfEach(classes, CHARACTERS));
      assert(classes.length > 50);
    });

    // It runs only the classes and URLPattern.
    if (engine === NJS) return;

    it("build only regular expressions of the subset", async () => {
      // On MuJS, /auto can find the global object only if that has a name.
      const parts = [name === "MuJS" ? "var globalThis = this" : "", recordingScript()];
      const patterns = builtPatterns(await evaluate(engine, parts, "built"));
      assert.deepEqual(outsideSubset({ patterns }), []);
      assert(patterns.length > 10);
    });

    for (const [how, bundle, tooOld] of [
      ["with its defaults", DEFAULT_BUNDLE, WITHOUT_ES2015],
      ["with --minify", MINIFIED_BUNDLE, WITHOUT_ES2020],
    ]) {
      if (tooOld.includes(name)) continue;
      it(`work in every entry, bundled by esbuild ${how}`, async () => {
        assert.deepEqual(await evaluate(engine, useOf(bundle), "useEntries(entries)"), expectedUse);
      });
    }
  });
}

describe("the scripts", () => {
  it("name no source map, since goja and XS refuse a script whose map is not beside it", () => {
    for (const name of ["polyfill", "polyfill.lite", "pattern", "should-polyfill"])
      assert.doesNotMatch(source(`dist/${name}.min.js`).slice(-200), /sourceMappingURL/);
  });
});
