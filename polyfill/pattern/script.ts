// The script `dist/pattern.min.js`.

import "./auto.js";
