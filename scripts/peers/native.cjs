exports.URL = URL;
exports.URLSearchParams = URLSearchParams;
