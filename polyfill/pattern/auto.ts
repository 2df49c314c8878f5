// The entries `evergreen-url/pattern/auto` and `evergreen-url/lite/pattern/auto`.

import { install } from "./install.js";

install();
