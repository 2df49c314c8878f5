// Awkward URLs to show.

import { displayURL } from "evergreen-url/display";
import { domainToASCII } from "evergreen-url/idna";

/** Nearly the longest label that is decoded, with no two letters alike: Punycode's worst case. */
const LONG_LABEL = domainToASCII(
  Array(601)
    .join("-")
    .replace(/-/g, (_, i) => String.fromCharCode(0xac00 + i)),
);

const cutInHalf = (url) => displayURL(url, { maxLength: displayURL(url).length / 2 });

export default {
  "display: a path to decode": (fill) => displayURL(`https://h/${fill("%C3%A9")}`),
  "display: escapes that stay": (fill) => displayURL(`https://h/${fill("%%34%E2%80%8B%F0")}`),
  "display: a host of many labels": (fill) => displayURL(`https://${fill("xn--9ca.")}a/`),
  "display: a host of long labels": (fill) => displayURL(`https://${fill(`${LONG_LABEL}.`)}a/`),
  "display: a host to cut": (fill) => displayURL(`https://${fill("a.")}a/`, { maxLength: 40 }),
  "display: an address to cut": (fill) => displayURL(`mailto:a@${fill("a.")}a`, { maxLength: 40 }),
  "display: a cut among marks": (fill) => cutInHalf(`https://h/a${fill("%CC%81")}`),
  "display: a cut among flags": (fill) => cutInHalf(`https://h/${fill("%F0%9F%87%A9")}`),
  "display: right to left": (fill) => displayURL(`https://א.א/${fill("-/")}א`),
};
