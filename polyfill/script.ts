// The scripts `dist/polyfill.min.js` and `dist/polyfill.lite.min.js`.

import { URL, URLSearchParams } from "../lib/classes/index.js";
import { exposeGlobal } from "./host.js";
import { install } from "./index.js";

exposeGlobal("EvergreenURL", { URL, URLSearchParams, install });
install();
