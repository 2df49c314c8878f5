// A table of 50 routes, ten shapes for each of five resources, each with a path that it matches.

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
    module.exports.push({
      pathname: shape[0].replace("@", resource),
      example: shape[1].replace("@", resource),
    });
  });
});
