const { parse, stringify } = require("qs");

module.exports = {
  parseFlat: parse,
  stringifyFlat: stringify,
  parseNested: parse,
  stringifyAsQs: stringify,
};
