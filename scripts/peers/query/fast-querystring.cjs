const { parse, stringify } = require("fast-querystring");

module.exports = { parseFlat: parse, stringifyFlat: stringify };
