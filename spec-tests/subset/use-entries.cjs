// Puts each entry to work once. ES5 with no imports, so that every engine can run it.

/** `entries` has the modules by the names that they are imported by. Gives each one's results. */
function useEntries(entries) {
  var PUNCTUATION = " !\"$%&'()*+,-.:;<=>@[]^_`{|}~";
  var TEXT = PUNCTUATION + "\u00e9\ud83d\udd25";

  function useClasses(module, host) {
    var url = new module.URL("HTTPS://" + TEXT + "@" + host + "/a/../" + TEXT + "?" + TEXT + "#");
    var hrefs = [url.href];
    url.searchParams.append(TEXT, TEXT);
    url.hash = TEXT;
    ["https://h.test/a?b#c", "a://h/b", "a:b c", "file:///C|/a", "ws://[::1]", "ws://0x1"].forEach(
      function (link) {
        hrefs.push(new module.URL(link).href);
      }
    );
    return hrefs.concat(url.href);
  }

  function usePattern(module) {
    var text = PUNCTUATION.replace(/[^ ]/g, "\\$&");
    var pattern = new module.URLPattern({ pathname: "/:id(\\d+)/:name/*", hash: text + "(\\d)" });
    var groups = pattern.exec("https://h.test/1/a/b#" + PUNCTUATION + "2").pathname.groups;
    return [groups.id, groups.name, groups[0]];
  }

  function useRelative(module) {
    return [module.resolve("../" + TEXT, "/a/b/"), module.relative("a:/b/c", "a:/b/d")];
  }

  function useFile(module) {
    var options = { windows: true };
    var href = module.pathToFileURL("C:\\" + TEXT, options).href;
    return [href, module.fileURLToPath(href, options)];
  }

  var uses = {
    "": function (module) {
      return useClasses(module, "B\u00fccher.test");
    },
    "/lite": function (module) {
      return useClasses(module, "H.test");
    },
    "/pattern": usePattern,
    "/lite/pattern": usePattern,
    "/relative": useRelative,
    "/lite/relative": useRelative,
    "/file": useFile,
    "/lite/file": useFile,
    "/polyfill": function (module) {
      return module.install({ target: {} }).action;
    },
    "/should-polyfill": function (module) {
      return module.shouldPolyfill({ target: {} });
    },
    "/idna": function (module) {
      return module.domainToUnicode(module.domainToASCII("Fa\u00df.\ud83d\udd25"));
    },
    "/validation": function (module) {
      return module.check("https://h.test/" + TEXT).errors.length;
    },
    "/query": function (module) {
      var query = module.stringify({ a: { b: [TEXT, "c"] } }, module.presets.qs);
      return [query, module.parse(query, module.presets.qs).a.b, module.stringify({ a: TEXT })];
    },
    "/template": function (module) {
      var texts = ["https://", ".api.test/", "?q=", ""];
      texts.raw = texts;
      return module.url(texts, "a", TEXT, TEXT);
    },
    "/display": function (module) {
      return module.displayURL("https://xn--bcher-kva.test/" + TEXT);
    },
  };
  return Object.keys(uses)
    .sort()
    .map(function (subpath) {
      return [subpath, uses[subpath](entries["evergreen-url" + subpath])];
    });
}

if (typeof module === "object") module.exports = useEntries;
