// What a class makes of a list of cases, as data. ES5, so that every engine can run it.

function outcomeOrError(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

/** A case is the constructor's arguments and a list of `exec`'s. A group that is absent is null. */
function outcomesOf(URLPattern, cases) {
  var names = "protocol username password hostname port pathname search hash".split(" ");

  function describeMatch(pattern, args) {
    var result = pattern.exec.apply(pattern, args);
    if (pattern.test.apply(pattern, args) !== !!result) return "test and exec differ";
    return (
      result &&
      names.map(function (name) {
        var groups = result[name].groups;
        var entries = Object.keys(groups)
          .sort()
          .map(function (key) {
            return [key, groups[key] === undefined ? null : groups[key]];
          });
        return [result[name].input].concat(entries);
      })
    );
  }

  return cases.map(function (item) {
    return outcomeOrError(function () {
      var args = item.pattern;
      var pattern =
        args.length > 2
          ? new URLPattern(args[0], args[1], args[2])
          : new URLPattern(args[0], args[1]);
      return {
        getters: names.concat("hasRegExpGroups").map(function (name) {
          return pattern[name];
        }),
        matches: item.inputs.map(function (args) {
          return outcomeOrError(function () {
            return describeMatch(pattern, args);
          });
        }),
      };
    });
  });
}

if (typeof module === "object") module.exports = outcomesOf;
