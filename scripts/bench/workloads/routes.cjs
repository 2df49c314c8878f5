// A table of 50 routes, ten shapes for each of five resources, each as a constructor string
// and as an object, with a URL that it matches.

var ORIGIN = "https://app.example.com";
var RESOURCES = ["users", "products", "orders", "articles", "projects"];

var SHAPES = [
  ["/@", "/@"],
  ["/@/new", "/@/new"],
  ["/@/:id(\\d+)", "/@/48213"],
  ["/@/:id/edit", "/@/48213/edit"],
  ["/@/:id/comments/:comment?", "/@/48213/comments/77"],
  ["/@/:id/files/*", "/@/48213/files/2026/report-final.pdf"],
  ["/@/tags/:tags+", "/@/tags/new/popular"],
  ["/export/@/:name.:format", "/export/@/last-quarter.csv"],
  ["/:lang(en|fr|de)/@/:slug", "/fr/@/a-title-of-ordinary-length"],
  ["/api/v1/@/:id{/}?", "/api/v1/@/9f8c2d1e-55aa-4c0b"],
];

module.exports = [];
RESOURCES.forEach(function (resource) {
  SHAPES.forEach(function (shape) {
    var pathname = shape[0].replace("@", resource);
    var path = shape[1].replace("@", resource);
    module.exports.push({
      string: ORIGIN + pathname,
      object: { pathname: pathname },
      url: ORIGIN + path,
      path: path,
    });
  });
});
