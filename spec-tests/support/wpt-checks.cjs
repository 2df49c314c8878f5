// Runs the WPT data against a URL class. It is ES5 with no imports, so that every engine can run it.

/** IdnaTestV2.json expects U+3E8AC to fail, but Unicode 18 assigns it. */
function isOutdated(test) {
  return test.output === null && test.input.indexOf("\ud8ba\udcac") >= 0;
}

function construct(URL, input, base) {
  try {
    return new URL(input, base);
  } catch (error) {
    if (error instanceof TypeError) return null;
    throw error;
  }
}

function differs(url, expected) {
  var names =
    "href origin protocol username password host hostname port pathname search hash searchParams";
  return names.split(" ").some(function (name) {
    return name in expected && String(url[name]) !== expected[name];
  });
}

function passesParse(URL, test) {
  var base = test.base === null ? undefined : test.base;
  var url = construct(URL, test.input, base);
  if (URL.canParse(test.input, base) !== !!url) return false;
  if (test.failure) return url === null && URL.parse(test.input, base) === null;
  return url !== null && !differs(url, test) && !differs(URL.parse(test.input, base), test);
}

function passesSetter(URL, test) {
  var url = new URL(test.href);
  url[test.setter] = test.new_value;
  return !differs(url, test.expected);
}

function passesHost(URL, test) {
  // These would end the host early, where the domain parser must see them.
  var host = test.input.replace(/[#/:?@\\]/g, encodeURIComponent);
  var url = construct(URL, "https://" + host + "/x");
  if ((url && url.host) !== test.output) return false;
  return ["host", "hostname"].every(function (setter) {
    var target = new URL("https://x/x");
    target[setter] = host;
    return target.host === (test.output === null ? "x" : test.output);
  });
}

/** `data` has the lists `parse`, `setters` and `hosts`. */
function runWPT(URL, data) {
  var failed = [];
  var excused = 0;
  function run(tests, passes) {
    tests.forEach(function (test) {
      var isExcused = passes === passesHost && isOutdated(test);
      if (isExcused) excused++;
      // An excused case that passes is a failure too, so that the excuse cannot go stale.
      if (passes(URL, test) === isExcused) failed.push(test);
    });
    return tests.length;
  }
  var parse = run(data.parse, passesParse);
  var setters = run(data.setters, passesSetter);
  var hosts = run(data.hosts, passesHost);
  return { parse: parse, setters: setters, hosts: hosts, excused: excused, failed: failed };
}

if (typeof module === "object") module.exports = runWPT;
