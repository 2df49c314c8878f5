// URLs of 200 kB, which find recursive regular expressions and `apply`. ES5 with no imports.
// Returns the names of the checks that failed.

function runLongChecks(URL, URLSearchParams) {
  function fill(text, written) {
    return new Array(Math.ceil(200000 / text.length) + 1).join(
      written === undefined ? text : written
    );
  }
  function becomes(before, text, written, after) {
    return function () {
      return new URL(before + fill(text)).href === before + fill(text, written) + (after || "");
    };
  }

  var checks = {
    segment: becomes("https://h.test/", "a", "a"),
    segments: becomes("https://h.test/", "ab/", "ab/"),
    "dot segments": becomes("https://h.test/", "a/../", ""),
    "non-ASCII path": becomes("https://h.test/", "\u00e9\ud83d\udca9", "%C3%A9%F0%9F%92%A9"),
    "spaces in the query": becomes("https://h.test/?", " a", "%20a"),
    fragment: becomes("https://h.test/#", "a\t", "a"),
    host: becomes("https://", "A.b", "a.b", "/"),
    port: function () {
      return (
        new URL("https://h.test:" + fill("0") + "1").port === "1" &&
        !URL.canParse("https://h.test:" + fill("9"))
      );
    },
    address: function () {
      return (
        new URL("https://" + fill("0") + "1").host === "0.0.0.1" &&
        !URL.canParse("https://" + fill("9"))
      );
    },
    "opaque path": becomes("data:,", "A", "A"),
    relative: function () {
      return new URL(fill("a"), "https://h.test/b").pathname === "/" + fill("a");
    },
    pairs: function () {
      var url = new URL("https://h.test/?" + fill("k=%C3%A9+1&"));
      url.searchParams.append("z", "");
      return (
        url.searchParams.get("k") === "\u00e9 1" && url.search === "?" + fill("k=%C3%A9+1&") + "z="
      );
    },
    value: function () {
      var params = new URLSearchParams("k=" + fill("%E2%82%AC"));
      return (
        params.get("k") === fill("%E2%82%AC", "\u20ac") &&
        String(params) === "k=" + fill("%E2%82%AC")
      );
    },
    "many edits": function () {
      var url = new URL("https://h.test/#f");
      for (var i = 0; i < 20000; i++) url.searchParams.append("a", "1");
      return url.href === "https://h.test/?a=1" + new Array(20000).join("&a=1") + "#f";
    },
    "the longest run of segments": function () {
      var href = "ws://h.test/" + new Array(4990).join("a/");
      return (
        new URL(href).href === href && new URL(href + "../ b").href === href.slice(0, -2) + "%20b"
      );
    },
    "the longest shortcut": function () {
      return ["/", "a", "a/"].every(function (text) {
        var long = "https://h.test/" + new Array(10000).join(text);
        return [long.slice(0, 400), long.slice(0, 10000)].every(function (href) {
          return new URL(href).href === href;
        });
      });
    },
    "the longest international host": function () {
      var host = new Array(2049).join("\u00e9");
      return (
        new URL("https://" + host).host === "xn--9ca" + new Array(2048).join("a") &&
        !URL.canParse("https://" + fill("\u00e9"))
      );
    },
  };
  return Object.keys(checks).filter(function (name) {
    return !checks[name]();
  });
}

if (typeof module === "object") module.exports = runLongChecks;
