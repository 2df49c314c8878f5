// Awkward URLs and forms.

import { URL, URLSearchParams } from "evergreen-url";
import { check } from "evergreen-url/validation";

const href = (input, base) => URL.parse(input, base)?.href ?? "failure";
const pairs = (fill, key = (i) => `k${i}`) =>
  fill("12345678,")
    .split(",")
    .map((_, i) => [key(i), "v"]);

export default {
  "a run of ../": (fill) => href(`https://h.test/${fill("../")}`),
  "segments, then as many ../": (fill) => href(`https://h.test/${fill("ab/")}${fill("../")}`),
  "../ against a long base": (fill) => href(fill("../"), `https://h.test/${fill("ab/")}`),
  "../ in a file URL": (fill) => href(`file:///C:/${fill("a/../../")}`),
  "segments to encode": (fill) => href(`https://h.test/${fill("a/é /")}`),
  "a run of %2e": (fill) => href(`https://h.test/${fill("%2e/")}`),
  "a run of slashes": (fill) => href(`https:${fill("/\\")}h.test${fill("\\")}`),
  "a run of @": (fill) => href(`https://${fill("@:")}@h.test`),
  "a run of spaces": (fill) => href(`${fill(" ")}a:${fill(" ")}x${fill(" ")}`),
  "a run of tabs": (fill) => href(`https://h.test/${fill("\ta")}`),
  "a form of many pairs": (fill) => String(new URLSearchParams(fill("a=%41&"))),
  "a form with a value of many words": (fill) => String(new URLSearchParams(`a=${fill("é+")}`)),
  "a run of %": (fill) => String(new URLSearchParams(fill("%"))),
  "a run of broken UTF-8": (fill) => String(new URLSearchParams(fill("%F0%9F%"))),
  "a run of &": (fill) => String(new URLSearchParams(fill("&&a"))),
  "a run of lone surrogates": (fill) => href(`https://h.test/${fill("\ud800")}`),
  "combining marks in a path": (fill) => href(`https://h.test/${fill("\u0301\u0323")}`),
  "combining marks in a host": (fill) => href(`https://a${fill("\u0301\u0323")}`),
  "ignored code points in a host": (fill) => href(`https://é${fill("\u00ad")}`),
  "a host past the limit": (fill) => href(`https://${fill("例え")}`),
  "a percent-encoded host": (fill) => href(`https://${fill("%41.")}`),
  "a host of numbers": (fill) => href(`https://${fill("1.")}1`) + href(`https://${fill("0")}1`),
  "an IPv6 host": (fill) => href(`https://[${fill("1:")}]`),
  "a port of zeros": (fill) => href(`https://h.test:${fill("0")}1`),
  "a scheme with no end": (fill) => href(fill("a"), "https://h.test/"),
  "a data URL": (fill) => href(`data:,${fill("A")}`),
  "serialized but for its last character": (fill) => href(`https://h.test/${fill("a/")}^`),
  "validation errors throughout": (fill) =>
    String(check(`https://h.test/${fill("aaaaaaa^")}`).errors.length),

  "bulk append"(fill) {
    const url = new URL("https://h.test/");
    for (const [name, value] of pairs(fill)) url.searchParams.append(name, value);
    return url.href;
  },
  "bulk delete"(fill) {
    const url = new URL(`https://h.test/?${fill("a=1&b=2&")}`);
    url.searchParams.delete("a");
    return url.href;
  },
  "bulk sort"(fill) {
    const params = new URLSearchParams(pairs(fill, (i) => String((i * 7919) % 100_003)));
    params.sort();
    return String(params);
  },
};
