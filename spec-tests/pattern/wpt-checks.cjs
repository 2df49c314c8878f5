// Runs urlpatterntestdata.json as WPT's own script does. ES5, so that every engine can run it.

var COMPONENTS = "protocol username password hostname port pathname search hash".split(" ");

/** JSON with sorted keys, in which undefined is null, as it is in the data. */
function canonical(value) {
  if (value === undefined || value === null) return "null";
  if (typeof value !== "object") return JSON.stringify(value);
  var members = Object.keys(value).sort();
  return (
    "{" +
    members.map(function (key) {
      return key + ":" + canonical(value[key]);
    }) +
    "}"
  );
}

function check(what, actual, expected) {
  if (canonical(actual) !== canonical(expected))
    throw new Error(what + " is " + canonical(actual) + ", not " + canonical(expected));
}

function checkThrows(what, action) {
  try {
    action();
  } catch (error) {
    if (error instanceof TypeError) return;
    throw error;
  }
  throw new Error(what + " does not throw");
}

function construct(URLPattern, args) {
  if (args.length === 3) return new URLPattern(args[0], args[1], args[2]);
  if (args.length === 2) return new URLPattern(args[0], args[1]);
  return args.length === 1 ? new URLPattern(args[0]) : new URLPattern();
}

function isExactlyEmpty(entry, name) {
  return (entry.exactly_empty_components || []).indexOf(name) >= 0;
}

/** The data leaves out what a getter gives wherever that follows from the arguments. */
function expectedGetter(URL, entry, name) {
  if (entry.expected_obj && name in entry.expected_obj) return entry.expected_obj[name];
  if (isExactlyEmpty(entry, name)) return "";
  var init = typeof entry.pattern[0] === "object" ? entry.pattern[0] : {};
  if (init[name]) return init[name];

  var base = init.baseURL || (typeof entry.pattern[1] === "string" && entry.pattern[1]);
  var order = ["protocol", "hostname", "port", "pathname", "search", "hash"];
  var hasEarlier = order.slice(0, order.indexOf(name)).some(function (other) {
    return other in init;
  });
  if (!base || hasEarlier || order.indexOf(name) < 0) return "*";
  var value = new URL(base)[name];
  if (name === "protocol") return value.slice(0, -1);
  return name === "search" || name === "hash" ? value.slice(1) : value;
}

function checkEntry(URLPattern, URL, entry) {
  if (entry.expected_obj === "error") {
    return checkThrows("the constructor", function () {
      construct(URLPattern, entry.pattern);
    });
  }
  var pattern = construct(URLPattern, entry.pattern);
  COMPONENTS.forEach(function (name) {
    check(name, pattern[name], expectedGetter(URL, entry, name));
  });

  var expected = entry.expected_match;
  if (expected === "error") {
    return ["test", "exec"].forEach(function (method) {
      checkThrows(method, function () {
        pattern[method].apply(pattern, entry.inputs);
      });
    });
  }
  check("test", pattern.test.apply(pattern, entry.inputs || []), !!expected);
  var result = pattern.exec.apply(pattern, entry.inputs || []);
  if (!expected) return check("exec() === null", result === null, true);

  check("inputs", result.inputs, expected.inputs || entry.inputs);
  COMPONENTS.forEach(function (name) {
    var unstated = { input: "", groups: isExactlyEmpty(entry, name) ? {} : { 0: "" } };
    check("the result's " + name, result[name], expected[name] || unstated);
  });
}

/** How many entries passed, and for each of the rest its pattern and what went wrong. */
function runPatternWPT(URLPattern, URL, entries) {
  var failed = [];
  entries.forEach(function (entry) {
    try {
      checkEntry(URLPattern, URL, entry);
    } catch (error) {
      failed.push({ pattern: entry.pattern, message: error.message });
    }
  });
  return { passed: entries.length - failed.length, failed: failed };
}

if (typeof module === "object") module.exports = runPatternWPT;
