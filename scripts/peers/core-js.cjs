// core-js's classes. It only installs them where the host has none.

delete globalThis.URL;
delete globalThis.URLSearchParams;
require("core-js/actual/url");
exports.URL = globalThis.URL;
exports.URLSearchParams = globalThis.URLSearchParams;
