// The query libraries that the benchmark compares, each set to the same dialect.

const NESTED = { nesting: "bracket" };

module.exports = {
  "evergreen-url"() {
    const { parse, stringify } = require("evergreen-url/query");
    return {
      parseFlat: parse,
      stringifyFlat: stringify,
      parseNested: (query) => parse(query, NESTED),
    };
  },
  "fast-querystring"() {
    const { parse, stringify } = require("fast-querystring");
    return { parseFlat: parse, stringifyFlat: stringify };
  },
  picoquery() {
    const { parse, stringify } = require("picoquery");
    const flat = { nesting: false, arrayRepeat: true, arrayRepeatSyntax: "repeat" };
    const nested = { nesting: true, nestingSyntax: "index" };
    return {
      parseFlat: (query) => parse(query, flat),
      stringifyFlat: (object) => stringify(object, flat),
      parseNested: (query) => parse(query, nested),
    };
  },
  qs() {
    const { parse, stringify } = require("qs");
    return { parseFlat: parse, stringifyFlat: stringify, parseNested: parse };
  },
};
