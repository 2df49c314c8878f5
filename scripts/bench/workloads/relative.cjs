// What is timed of `evergreen-url/relative`. Node's legacy `url.parse` and `url.resolve` are "native".

const { URL } = require("whatwg-url");

function readRequest(lib, target) {
  const { pathname, search } = lib.parseReference(target);
  return [pathname, search || ""];
}

module.exports = [
  {
    title: "`relative`, within a site",
    inputs: "siteLinks",
    run: (lib, [url, base]) => [lib.relative(url, base), base],
    // The libraries choose differently among the references that lead there.
    comparable: ([reference, base]) => new URL(reference, base).href,
  },
  { title: "`parseReference`, a request path", inputs: "paths", run: readRequest },
  { title: "`parseReference`, a path and a query", inputs: "pathsWithQueries", run: readRequest },
  {
    title: "`resolve`, against a path",
    inputs: "linksOnPaths",
    run: (lib, [reference, base]) => lib.resolve(reference, base),
  },
];
