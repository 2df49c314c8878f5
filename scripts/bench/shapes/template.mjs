// Long values for the tag `url`.

import { URL } from "evergreen-url";
import { url } from "evergreen-url/template";

export default {
  "template: a segment of dots": (fill) => url`/a/${fill(".")}/b`,
  "template: a value to encode": (fill) => url`/a?q=${fill("é /💩")}`,
  "template: many segments": (fill) => url`/a/${fill("abc/").slice(0, -1).split("/")}`,
  "template: a long label": (fill) => url`https://${fill("a-")}.api.test/`,
  "template: a long base": (fill) => url`${new URL(`https://h/${fill("a:/")}`)}/${1}`,
};
