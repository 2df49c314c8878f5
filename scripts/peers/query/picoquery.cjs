const { parse, stringify } = require("picoquery");

const FLAT = { nesting: false, arrayRepeat: true, arrayRepeatSyntax: "repeat" };
const NESTED = { nesting: true, nestingSyntax: "index" };

module.exports = {
  parseFlat: (query) => parse(query, FLAT),
  stringifyFlat: (object) => stringify(object, FLAT),
  parseNested: (query) => parse(query, NESTED),
};
