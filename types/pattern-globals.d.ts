// The entry `evergreen-url/pattern/globals`: types for the global that `/pattern/auto` installs, for
// a project whose own types do not have it.

import * as pattern from "../dist/pattern/index.js";

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- how a global class is declared
  interface URLPattern extends pattern.URLPattern {}
  var URLPattern: typeof pattern.URLPattern;
}
