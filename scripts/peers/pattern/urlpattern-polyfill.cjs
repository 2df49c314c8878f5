// This package needs a global URL. It has Node's own on Node, and is given ours on Hermes.

if (typeof URL === "undefined") globalThis.URL = require("evergreen-url").URL;

exports.URLPattern = require("urlpattern-polyfill/urlpattern").URLPattern;
