import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { findChanges } from "../../scripts/standard/changes.mjs";
import { findLinks } from "../../scripts/standard/links.mjs";
import { readPassages } from "../../scripts/standard/passages.mjs";
import {
  describeChanges,
  describeUnlinked,
  findLostAnchors,
} from "../../scripts/standard/report.mjs";
import { writeFiles } from "../../scripts/support/project.mjs";
import { temporaryFolder } from "../../scripts/support/run.mjs";
import { HTML } from "./texts.mjs";

const TOY = "https://toy.spec.whatwg.org/#";

describe("the links to a standard", () => {
  let links;
  before(() => {
    const root = temporaryFolder();
    execFileSync("git", ["init", "--quiet"], { cwd: root });
    writeFiles(root, {
      ".gitignore": "dist/",
      "dist/box.js": `// ${TOY}ignored`,
      "lib/box.ts": `// ${TOY}crate, and\n// ${TOY}box-packer.\n\`${TOY}dom-\${name}\``,
      "docs/box.md": `[a](${TOY}refill-state) (${TOY}a/b-(c)) ${TOY}d%E2%91%A0`,
      "lib/other.ts": "// https://other.spec.whatwg.org/#seal-state",
    });
    links = findLinks(root, "toy");
  });

  it("are lost if it has no such anchor, as its own or an old one", () => {
    assert.deepEqual(findLostAnchors(readPassages(HTML), links), ["a/b-(c)", "d①"]);
  });

  it("are listed under each change, or said to be none", () => {
    const after = HTML.replace("at most", "over").replace("Tape", "Glue").replace("DOMS", "USVS");
    const report = describeChanges(findChanges(readPassages(HTML), readPassages(after)), links);
    assert.deepEqual(
      report.filter((line) => !/^ +[-+] /.test(line)),
      [
        "Changed: box  #concept-box",
        "  Linked from:",
        "    lib/box.ts:1",
        "",
        "Changed: seal state  #seal-state",
        "  No file links to it. These link to packer:",
        "    lib/box.ts:2",
        "",
        'Changed: the section "API"  #api',
        "  No file links to it.",
        "",
        "3 changes.",
      ],
    );
  });

  it("show that a definition is implemented only if they are in the source", () => {
    const unlinked = describeUnlinked(readPassages(HTML), links).join("\n");
    assert.match(unlinked, /^7 definitions[^]*#fill-state/);
    assert.doesNotMatch(unlinked, /#concept-box|#box-packer/);
  });
});
