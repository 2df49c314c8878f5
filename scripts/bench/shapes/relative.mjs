// Awkward references and file paths.

import { fileURLToPath, pathToFileURL } from "evergreen-url/file";
import { formatReference, parseReference, relative, resolve } from "evergreen-url/relative";

const WINDOWS = { windows: true, cwd: "C:\\" };

export default {
  "reference: climbing": (fill) => parseReference(fill("../")).href,
  "reference: dots in a segment": (fill) => parseReference(fill(".%2e")).href,
  "reference: tabs and slashes": (fill) => parseReference(`${fill("/\t\\")}h`).href,
  "format: delimiters in each part": (fill) =>
    formatReference({ pathname: fill("a?/ "), search: fill("# "), hash: fill(" ") }),
  "resolve: out of a deep base": (fill) => resolve(fill("../"), fill("abc/")),
  "relative: deep and alike": (fill) => relative(`a:/${fill("b/")}c`, `a:/${fill("b/")}d`),
  "relative: deep and apart": (fill) => relative(`a:/${fill("b/")}`, `a:/${fill("c/")}`),
  "file: a path to encode": (fill) => pathToFileURL(fill("% é\\"), WINDOWS).href,
  "file: a path that climbs": (fill) => pathToFileURL(fill("a\\") + fill("..\\"), WINDOWS).href,
  "file: a URL to decode": (fill) => fileURLToPath(`file:///C:/${fill("%C3%A9/")}`, WINDOWS),
  "file: a host of many labels": (fill) => fileURLToPath(`file://${fill("xn--9ca.")}a/b`, WINDOWS),
};
