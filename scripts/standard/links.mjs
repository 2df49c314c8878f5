// Finds this project's links to a standard.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unescape } from "node:querystring";
import { listFiles } from "../support/checkout.mjs";

/** An anchor may hold "/" and brackets in pairs, as "#hosts-(domains-and-ip-addresses)" does. */
const LINK = /https:\/\/([a-z]+)\.spec\.whatwg\.org\/#((?:[\w%/①-⑳-]|\([\w-]*\))+)(\$\{)?/g;

/** The `anchor`, `file` and `line` of each link in a checkout to the standard of a short name. */
export function findLinks(root, shortName) {
  return listFiles(root).flatMap((file) =>
    readFileSync(join(root, file), "utf8")
      .split("\n")
      .flatMap((text, i) =>
        [...text.matchAll(LINK)]
          .filter(([, name, , isComputed]) => name === shortName && !isComputed)
          .map(([, , anchor]) => ({ anchor: unescape(anchor), file, line: i + 1 })),
      ),
  );
}
