// What the tag makes of cases that are plain data. ES5, so that every engine can run it.

/** `{ url }` stands for a URL, and `{ params }` for a URLSearchParams. */
function revive(value, classes) {
  if (value === null || typeof value !== "object") return value;
  if (value.url) return new classes.URL(value.url);
  if (value.params) return new classes.URLSearchParams(value.params);
  return value;
}

/** A case is a template's texts and its values. Its outcome is the result, or `{ error }`. */
function templateOutcomesOf(url, classes, cases) {
  return cases.map(function (each) {
    var values = each.values.map(function (value) {
      return revive(value, classes);
    });
    try {
      return url.apply(null, [each.texts].concat(values));
    } catch (error) {
      return { error: error.name + ": " + error.message };
    }
  });
}

if (typeof module === "object") module.exports = templateOutcomesOf;
