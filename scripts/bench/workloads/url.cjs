// What is timed. ES5, so that Hermes can run it. Each workload gives a result for each input.

function parsing(title, inputs) {
  return {
    title: title,
    inputs: inputs,
    run: function (lib, link) {
      return new lib.URL(link).href;
    },
  };
}

module.exports = [
  parsing("Parse a plain link", "absolute"),
  parsing("Parse an origin with no path", "origins"),
  parsing("Parse a deep link or a wss: link", "deepLinks"),
  parsing("Parse an IPv4 address and port", "addresses"),
  parsing("Parse a file: URL", "files"),
  parsing("Parse a URL with credentials", "connections"),
  parsing("Parse mailto:, urn: or node:", "opaque"),
  parsing("Parse a signed link of 700 characters", "signed"),
  parsing("Parse a link that needs normalizing", "unnormalized"),
  parsing("Parse an international host", "international"),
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
    title: "Parse, get a parameter",
    inputs: "withQueries",
    run: function (lib, link) {
      return new lib.URL(link).searchParams.get("page");
    },
  },
  {
    title: "Parse, set and append one, read href",
    inputs: "withQueries",
    run: function (lib, link) {
      var url = new lib.URL(link);
      url.searchParams.set("page", "2");
      url.searchParams.append("view", "list");
      return url.href;
    },
  },
  {
    title: "Append 2 to 8 to an API's URL, read href",
    inputs: "pairs",
    run: function (lib, pairs) {
      var url = new lib.URL("https://api.example.com/v1/search");
      for (var i = 0; i < pairs.length; i++) url.searchParams.append(pairs[i][0], pairs[i][1]);
      return url.href;
    },
  },
];
