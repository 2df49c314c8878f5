// Legacy encodings for jsdom, whose users import nothing of ours. The releases of jsdom that pass an
// `encoding` depend on @exodus/bytes themselves. The others may lack it, so it is loaded on demand.

import { provideLegacyEncoders, type EncoderLookup } from "../records/encoding.js";
import { lookUpIn } from "./lookup.js";
import { requireLibrary } from "./require-library.js";

let lookUp: EncoderLookup | undefined;

export function provideLegacyEncodersOnDemand(): void {
  provideLegacyEncoders((label) => (lookUp ??= lookUpIn(requireLibrary(label)))(label));
}
