// ES5, so that every engine can run it.

/**
 * A case is the name of a function, and its two arguments. Its outcome is what `library` gives, a
 * URL being its href; or else an array of the error's name and code.
 */
function outcomesOf(library, cases) {
  return cases.map(function (each) {
    try {
      var result = library[each[0]](each[1], each[2]);
      return result.toJSON ? result.toJSON() : result;
    } catch (error) {
      return [error.name, error.code || null];
    }
  });
}

if (typeof module === "object") module.exports = outcomesOf;
