// The scripts `dist/polyfill.min.js` and `dist/polyfill.lite.min.js`.

import { URL, URLSearchParams } from "../lib/lite.js";
import { canDefine, define, findGlobal } from "./host.js";
import { install } from "./index.js";

const host = findGlobal();
if (host && canDefine(host, "EvergreenURL"))
  define(host, "EvergreenURL", { URL, URLSearchParams, install }, false);
install();
