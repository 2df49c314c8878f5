// The entry `evergreen-url/encodings`. Importing it makes the `encoding` option take legacy labels.

import { normalizeEncoding } from "@exodus/bytes/encoding.js";
import { percentEncodeAfterEncoding } from "@exodus/bytes/whatwg.js";
import { provideLegacyEncoders } from "../records/encoding.js";
import { lookUpIn } from "./lookup.js";

provideLegacyEncoders(lookUpIn({ normalizeEncoding, percentEncodeAfterEncoding }));
