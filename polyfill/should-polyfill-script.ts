// The script `dist/should-polyfill.min.js`.

import { exposeGlobal } from "./host.js";
import { shouldPolyfill, shouldPolyfillPattern } from "./should-polyfill.js";

exposeGlobal("EvergreenURLCheck", { shouldPolyfill, shouldPolyfillPattern });
