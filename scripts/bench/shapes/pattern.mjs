// Long patterns, and paths on which a backtracking URLPattern takes cubic and exponential time.

import { URLPattern } from "evergreen-url/pattern";

const miss = (pathname, path) => String(new URLPattern({ pathname }).test({ pathname: path }));

export default {
  "pattern: a long fixed text": (fill) => new URLPattern({ pathname: fill("/a") }).pathname,
  "pattern: a long text in braces": (fill) => new URLPattern(`https://h/{${fill("a")}}?`).pathname,
  "pattern: many groups": (fill) => new URLPattern({ pathname: fill("/abc/*") }).pathname,
  "pattern: `/:a-:b-:c.html` on dashes": (fill) => miss("/:a-:b-:c.html", `/${fill("-")}`),
  "pattern: `/x{:a}+!` on letters": (fill) => miss("/x{:a}+!", `/x${fill("a")}`),
};
