const RelateUrl = require("relateurl");

// By default it drops "index.html" and the root's "/", and so may lead to another URL.
const OPTIONS = { removeDirectoryIndexes: false, removeRootTrailingSlash: false };

exports.relative = (url, base) => RelateUrl.relate(base, url, OPTIONS);
