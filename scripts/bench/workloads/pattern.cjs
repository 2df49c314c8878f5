// What is timed of the URLPattern classes.

var ROUTES = require("./routes.cjs");

/** A table of routes is built once for each library, as an app builds it. */
function withTable(form, run) {
  var table;
  return function (lib, item) {
    table =
      table ||
      ROUTES.map(function (route) {
        return new lib.URLPattern(route[form]);
      });
    return run(table, item);
  };
}

function findByTest(table, input) {
  for (var i = 0; i < table.length; i++) if (table[i].test(input)) return i;
  return -1;
}

/** The classes give the same groups in different orders. */
function describe(result) {
  var groups = result.pathname.groups;
  return Object.keys(groups)
    .sort()
    .map(function (name) {
      return name + "=" + groups[name];
    });
}

function patternOf(pattern) {
  return [pattern.protocol, pattern.hostname, pattern.pathname];
}

module.exports = [
  {
    title: "Construct from a string",
    inputs: "strings",
    run: function (lib, input) {
      return new lib.URLPattern(input);
    },
    comparable: patternOf,
  },
  {
    title: "Construct from a pathname",
    inputs: "objects",
    run: function (lib, input) {
      return new lib.URLPattern(input);
    },
    comparable: patternOf,
  },
  {
    title: "Find a URL's route with `test`",
    inputs: "urls",
    run: withTable("string", findByTest),
  },
  {
    title: "Find a URL's route with `exec`",
    inputs: "urls",
    run: withTable("string", function (table, url) {
      for (var i = 0, result = null; !result; i++) result = table[i].exec(url);
      return result;
    }),
    comparable: describe,
  },
  {
    title: "Find a `{ pathname }`'s route with `test`",
    inputs: "pathnames",
    run: withTable("object", findByTest),
  },
  // Here no call has the URL of the call before, so remembering the last one saves nothing.
  {
    title: "One `test` that matches",
    inputs: "hits",
    run: withTable("string", function (table, hit) {
      return table[hit.route].test(hit.url);
    }),
  },
  {
    title: "One `test` that does not",
    inputs: "hits",
    run: withTable("string", function (table, hit) {
      return table[(hit.route + 1) % table.length].test(hit.url);
    }),
  },
  {
    title: "One `exec` that matches",
    inputs: "hits",
    run: withTable("string", function (table, hit) {
      return table[hit.route].exec(hit.url);
    }),
    comparable: describe,
  },
];
