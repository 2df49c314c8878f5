// The entries `evergreen-url/auto` and `evergreen-url/lite/auto`.

import { install } from "./index.js";

install();
