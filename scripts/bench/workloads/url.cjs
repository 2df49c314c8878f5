// What is timed. ES5, so that Hermes can run it. Each workload gives a result for each input.

module.exports = [
  {
    title: "Parse an absolute link, read href",
    inputs: "absolute",
    run: function (lib, link) {
      return new lib.URL(link).href;
    },
  },
  {
    title: "Parse, read four components",
    inputs: "absolute",
    run: function (lib, link) {
      var url = new lib.URL(link);
      return [url.protocol, url.hostname, url.pathname, url.search];
    },
  },
  {
    title: "Resolve a relative link",
    inputs: "relative",
    run: function (lib, item) {
      return new lib.URL(item[0], item[1]).href;
    },
  },
  {
    title: "Parse a link that needs normalizing",
    inputs: "unnormalized",
    run: function (lib, link) {
      return new lib.URL(link).href;
    },
  },
  {
    title: "Parse an international host",
    inputs: "international",
    run: function (lib, link) {
      return new lib.URL(link).href;
    },
  },
  {
    title: "Parse, set path, query and hash",
    inputs: "edits",
    run: function (lib, item) {
      var url = new lib.URL(item[0]);
      url.pathname = item[1];
      url.search = item[2];
      url.hash = item[3];
      return url.href;
    },
  },
  {
    title: "Parse and iterate 2 to 8 parameters",
    inputs: "queries",
    run: function (lib, query) {
      var entries = new lib.URLSearchParams(query).entries();
      var seen = [];
      for (var step = entries.next(); !step.done; step = entries.next())
        seen.push(step.value[0], step.value[1]);
      return seen;
    },
  },
  {
    title: "Append 2 to 8 parameters, serialize",
    inputs: "pairs",
    run: function (lib, pairs) {
      var params = new lib.URLSearchParams();
      for (var i = 0; i < pairs.length; i++) params.append(pairs[i][0], pairs[i][1]);
      return params.toString();
    },
  },
  {
    title: "Parse, edit searchParams, read href",
    inputs: "withQueries",
    run: function (lib, link) {
      var url = new lib.URL(link);
      url.searchParams.set("page", "2");

      return url.href;
    },
  },
];
