module.exports = require("evergreen-url/relative");
