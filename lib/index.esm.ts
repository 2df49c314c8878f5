// The main entry as an ES module. whatwg-url is CommonJS, so its clients may import it as a default.

import * as all from "./index.js";

export * from "./index.js";
export default all;
