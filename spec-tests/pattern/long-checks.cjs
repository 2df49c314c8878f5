// Long paths, on which a backtracking matcher would hang or overflow its stack. ES5, so that every
// engine can run it.

/** The patterns that gave a wrong result on a path of about `size` characters. */
function runLongPatternChecks(URLPattern, size) {
  function fill(text) {
    return new Array(Math.floor(size / text.length) + 1).join(text);
  }

  // A pattern, a path, and the groups in the order of their names, or null.
  var checks = [
    ["/:a-:b-:c.html", "/" + fill("-"), null],
    ["/:a-:b-:c.html", "/" + fill("-") + ".html", ["-", "-", fill("-").slice(4)]],
    ["/x{:a}+!", "/x" + fill("a"), null],
    ["/x{:a}+!", "/x" + fill("a") + "!", [fill("a")]],
    ["/*/*/*/end", fill("/"), null],
    ["/*:a/end", "/" + fill("a"), null],
    ["/:a+/:b*/end", fill("/a"), null],
    ["/:a+/end", fill("/a") + "/end", [fill("/a").slice(1)]],
    ["{/a}*{/a}+!", fill("/a"), null],
  ];
  return checks
    .filter(function (check) {
      var result = new URLPattern({ pathname: check[0] }).exec("https://h.test" + check[1]);
      var groups = result && result.pathname.groups;
      var values =
        groups &&
        Object.keys(groups)
          .sort()
          .map(function (name) {
            return groups[name];
          });
      return String(values) !== String(check[2]);
    })
    .map(function (check) {
      return check[0];
    });
}

if (typeof module === "object") module.exports = runLongPatternChecks;
