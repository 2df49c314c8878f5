const url = require("node:url");

exports.parseReference = url.parse;
exports.resolve = (reference, base) => url.resolve(base, reference);
