// What is timed of the query libraries.

function stringifying(title, inputs) {
  return {
    title: title,
    inputs: inputs,
    run: function (lib, object) {
      return lib.stringifyFlat(object);
    },
    // The libraries differ in how they write a space and in which marks they escape. Each way is right.
    comparable: function (query) {
      return String(new URLSearchParams(query));
    },
  };
}

module.exports = [
  {
    title: "Parse a flat query",
    inputs: "queries",
    run: function (lib, query) {
      return lib.parseFlat(query);
    },
  },
  stringifying("Stringify a flat object", "flatObjects"),
  stringifying("The same, with phrases and links", "textObjects"),
  {
    title: "Parse a nested query",
    inputs: "nestedQueries",
    run: function (lib, query) {
      return lib.parseNested(query);
    },
  },
  {
    title: "Stringify a nested object as qs does",
    inputs: "nestedObjects",
    run: function (lib, object) {
      return lib.stringifyAsQs(object);
    },
  },
];
