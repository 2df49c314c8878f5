// The entries `evergreen-url/pattern/auto` and `evergreen-url/lite/pattern/auto`, and the script
// `dist/pattern.min.js`. They define the global `URLPattern`, unless the host has one that works.

import { URLPattern } from "../../lib/pattern/url-pattern.js";
import { exposeGlobal, findGlobal } from "../host.js";
import { patternWorks } from "./probes.js";

if (!patternWorks(findGlobal()) && !exposeGlobal("URLPattern", URLPattern)) {
  throw new TypeError(
    "evergreen-url cannot install URLPattern: the global object is hidden or frozen. Import the class instead",
  );
}
