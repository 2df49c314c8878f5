// A URL and its searchParams stay in step, whichever way an edit is written back.

import { URL } from "evergreen-url";
import oracle from "whatwg-url";
import { repeat, same } from "../support/seeded.mjs";

/** The long one takes an href past the length from which writing is put off. */
const TEXTS = ["", "a", "b", "c d", "é#&=~", "x".repeat(600)];

const EDITS = [
  (url, name, value) => url.searchParams.append(name, value),
  (url, name, value) => url.searchParams.append(value, name),
  (url, name, value) => url.searchParams.set(name, value),
  (url, name) => url.searchParams.delete(name),
  (url) => url.searchParams.sort(),
  (url, name) => (url.search = name),
  (url, name) => (url.hash = name),
  (url, name) => (url.pathname = name),
  (url, name) => (url.href = `https://g.test/?${name}`),
];

describe("a URL's query object", () => {
  it("is edited as whatwg-url's is, however seldom the href is read (seeded)", () => {
    repeat(1500, (random) => {
      const href = random.pick(["https://h.test/", "https://h.test/?a=%7e&&b#", "a:b ?a"]);
      const urls = [new URL(href), new oracle.URL(href)];
      const steps = [];
      for (let left = 1 + random.below(12); left-- > 0;) {
        const [edit, ...texts] = [random.pick(EDITS), random.pick(TEXTS), random.pick(TEXTS)];
        steps.push([String(edit), ...texts]);
        for (const url of urls) edit(url, ...texts);
        if (left === 0 || random.oneIn(4))
          same(...urls.map((url) => [url.href, url.hash, [...url.searchParams]]), [href, steps]);
      }
    });
  });
});
