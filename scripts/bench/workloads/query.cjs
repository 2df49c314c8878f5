// What is timed of the query libraries.

module.exports = [
  {
    title: "Parse a flat query",
    inputs: "queries",
    run: function (lib, query) {
      return lib.parseFlat(query);
    },
  },
  {
    title: "Stringify a flat object",
    inputs: "flatObjects",
    run: function (lib, object) {
      return lib.stringifyFlat(object);
    },
    // The libraries differ in how they write a space, and either way is right.
    comparable: function (query) {
      return query.replace(/%20/g, "+");
    },
  },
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
