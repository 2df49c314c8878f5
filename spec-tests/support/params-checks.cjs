// How URLSearchParams behaves, alone and with its URL. It is ES5 with no imports, so that every
// engine can run it. Returns the number of checks and those that failed.

function runParamsChecks(URL, URLSearchParams) {
  var result = { count: 0, failed: [] };
  // Debian's goja drops a lone surrogate from a literal.
  var LEAD = String.fromCharCode(0xd83d);
  var TRAIL = String.fromCharCode(0xdca9);

  function check(actual, expected) {
    result.count++;
    if (JSON.stringify(actual) !== JSON.stringify(expected)) {
      result.failed.push({ check: result.count, actual: actual, expected: expected });
    }
  }
  function drain(iterator) {
    var items = [];
    for (var step = iterator.next(); !step.done; step = iterator.next()) items.push(step.value);
    return items;
  }
  function pairs(init) {
    return drain(new URLSearchParams(init).entries());
  }
  function after(init, edit) {
    var params = new URLSearchParams(init);
    edit(params);
    return params.toString();
  }
  function errorOf(action) {
    try {
      action();
    } catch (error) {
      return error.name;
    }
  }

  // Parsing
  check(pairs("?a=1&&b&=c&d==&?e=+%2B"), [
    ["a", "1"],
    ["b", ""],
    ["", "c"],
    ["d", "="],
    ["?e", " +"],
  ]);
  check(pairs("??"), [["?", ""]]);
  check(pairs("a=5%&b=%E2%82x&c=%41%"), [
    ["a", "5%"],
    ["b", "\ufffdx"],
    ["c", "A%"],
  ]);
  check(pairs("%F0%9F%92%A9=%ED%A0%80&%EF%BB%BF=%00"), [
    ["\ud83d\udca9", "\ufffd\ufffd\ufffd"],
    ["\ufeff", "\0"],
  ]);
  check(pairs(LEAD + "=" + TRAIL + "\ud83d\udca9"), [["\ufffd", "\ufffd\ud83d\udca9"]]);
  check(pairs("valueOf=1&constructor=2&__proto__=3"), [
    ["valueOf", "1"],
    ["constructor", "2"],
    ["__proto__", "3"],
  ]);
  check([pairs(), pairs(""), pairs(null), pairs(7)], [[], [], [["null", ""]], [["7", ""]]]);

  // Other initializers
  check(
    pairs([
      ["a", 1],
      ["a", null],
    ]),
    [
      ["a", "1"],
      ["a", "null"],
    ]
  );
  // MuJS lists an object's keys in alphabetical order, so these are in that order already.
  check(pairs({ a: 1, b: [2, 3], toString: "t" }), [
    ["a", "1"],
    ["b", "2,3"],
    ["toString", "t"],
  ]);
  var record = { a: "2" };
  record[String.fromCharCode(0xd835) + "x"] = "1";
  record[LEAD + "x"] = "3";
  check(pairs(record), [
    ["a", "2"],
    ["\ufffdx", "3"],
  ]);
  check(pairs(new URLSearchParams("a=1&a=2")), [
    ["a", "1"],
    ["a", "2"],
  ]);
  check(pairs(new URL("https://h.test/?a=1")), []);
  check(
    errorOf(function () {
      pairs([["a"]]);
    }),
    "TypeError"
  );
  check(
    errorOf(function () {
      pairs([["a", "b", "c"]]);
    }),
    "TypeError"
  );
  check(
    errorOf(function () {
      pairs(["ab"]);
    }),
    "TypeError"
  );
  var original = new URLSearchParams("a=1");
  new URLSearchParams(original).append("b", "2");
  check(original.size, 1);

  // Serializing
  check(
    String(new URLSearchParams([["a b", "*-._~!'()+&=%\0\u00e9\ud83d\udca9" + LEAD]])),
    "a+b=*-._%7E%21%27%28%29%2B%26%3D%25%00%C3%A9%F0%9F%92%A9%EF%BF%BD"
  );

  // Reading
  var params = new URLSearchParams("a=1&b=2&a=3&1=a");
  check(
    [params.get("a"), params.get("2"), params.getAll("a"), params.getAll("c"), params.size],
    ["1", null, ["1", "3"], [], 4]
  );
  check(
    [
      params.has("a"),
      params.has("a", "3"),
      params.has("a", "2"),
      params.has("a", undefined),
      params.has("3"),
    ],
    [true, true, false, true, false]
  );
  check(
    [drain(params.keys()), drain(params.values())],
    [
      ["a", "b", "a", "1"],
      ["1", "2", "3", "a"],
    ]
  );
  check(
    errorOf(function () {
      params.get();
    }),
    "TypeError"
  );
  check(
    errorOf(function () {
      params.append("a");
    }),
    "TypeError"
  );
  check(
    errorOf(function () {
      params.get.call({}, "a");
    }),
    "TypeError"
  );

  // Editing
  check(
    after("a=1&b=2&a=3", function (p) {
      p.set("a", "4");
      p.set("c", "5");
    }),
    "a=4&b=2&c=5"
  );
  check(
    after("a=1&b=2&a=3", function (p) {
      p.delete("a");
    }),
    "b=2"
  );
  check(
    after("a=1&b=2&a=3", function (p) {
      p.delete("a", "3");
      p.delete("b", undefined);
    }),
    "a=1"
  );
  check(
    after("\uffff&\ud83d\udca9&%01&%00&&=&ab&a", function (p) {
      p.sort();
    }),
    "=&%00=&%01=&a=&ab=&%F0%9F%92%A9=&%EF%BF%BF="
  );
  var unsorted = [];
  var sorted = [[], []];
  for (var i = 0; i < 60; i++) {
    unsorted.push((i % 3 ? "a=" : "b=") + i);
    sorted[i % 3 ? 0 : 1].push(unsorted[i]);
  }
  check(
    after(unsorted.join("&"), function (p) {
      p.sort();
    }),
    sorted[0].concat(sorted[1]).join("&")
  );

  // Iteration is live
  var seen = [];
  params = new URLSearchParams("x&y&z");
  params.forEach(
    function (value, name, parent) {
      parent.delete("y");
      seen.push(this.prefix + name);
    },
    { prefix: "-" }
  );
  check(seen, ["-x", "-z"]);
  var keys = params.keys();
  drain(keys);
  params.append("w", "");
  check(drain(keys), ["w"]);

  // The link to the URL
  var url = new URL("https://h.test/?a=b ~#f");
  params = url.searchParams;
  check([url.href, params === url.searchParams], ["https://h.test/?a=b%20~#f", true]);
  params.sort();
  check([url.search, url.href], ["?a=b+%7E", "https://h.test/?a=b+%7E#f"]);
  keys = params.keys();
  params.append("lost", "1");
  url.search = "??c=\t1";
  check([drain(keys), params.get("?c"), url.search], [["?c"], "1", "??c=1"]);
  params.append("lost", "1");
  url.href = "https://g.test/?d";
  check([String(params), url.href], ["d=", "https://g.test/?d"]);
  params.delete("d");
  url.hash = "h";
  check(url.href, "https://g.test/#h");

  // Instances
  Object.freeze(url);
  Object.freeze(params).append("e", "1");
  url.pathname = "p";
  check(JSON.stringify(url), '"https://g.test/p?e=1#h"');
  check([Object.keys(url), Object.keys(params)], [[], []]);
  return result;
}

if (typeof module === "object") module.exports = runParamsChecks;
