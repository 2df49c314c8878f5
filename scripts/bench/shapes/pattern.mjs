// Paths on which a backtracking URLPattern takes cubic and exponential time.

import { URLPattern } from "evergreen-url/pattern";

const miss = (pathname, path) => String(new URLPattern({ pathname }).test({ pathname: path }));

export default {
  "pattern: `/:a-:b-:c.html` on dashes": (fill) => miss("/:a-:b-:c.html", `/${fill("-")}`),
  "pattern: `/x{:a}+!` on letters": (fill) => miss("/x{:a}+!", `/x${fill("a")}`),
};
