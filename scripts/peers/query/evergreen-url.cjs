const { parse, presets, stringify } = require("evergreen-url/query");

const NESTED = { nesting: "bracket" };

module.exports = {
  parseFlat: parse,
  stringifyFlat: stringify,
  parseNested: (query) => parse(query, NESTED),
  stringifyAsQs: (object) => stringify(object, presets.qs),
};
