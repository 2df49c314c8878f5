// What the global classes answer on everyday input. It is wider than the installer's probes, so that
// it shows whether they are enough.

self.everydayAnswers = function (hasUnicodeTables) {
  const answers = {};
  function note(title, action) {
    try {
      answers[title] = JSON.stringify(action());
    } catch (error) {
      answers[title] = error.name;
    }
  }
  const parts = "href origin protocol username password host hostname port pathname search hash";
  const describe = (url) => [parts.split(" ").map((name) => url[name]), [...url.searchParams]];

  const inputs = [
    "https://example.com",
    " HTTP://Example.COM:80/a/./b/../c d?q=é&r=a b#é f\n",
    "https://me:p%40ss@h.test:8443/x@y?a=1&a=2#/route?b",
    "http://192.168.1.20:8081/index.bundle?platform=ios",
    "http://[0:0:0:0:0:0:0:1]:3000/",
    "https://h.test\\a\\b",
    "https://h.test/😀?😀",
    "myapp://open/item/7?ref=push",
    "postgres://app:pw@db.internal:5432/main",
    "wss://h.test:443/socket",
    "mailto:me@h.test?subject=Hi",
    "data:text/plain;base64,YQ==",
    "file:///home/me/a%20b",
    "https://xn--bcher-kva.test/",
    "https://",
    "https://h.test:99999/",
    "/a",
  ];
  if (hasUnicodeTables) {
    for (const host of ["BÜCHER", "bu\u0308cher", "ｅｘ", "\u{1d41a}b", "例え。テスト"])
      inputs.push(`https://${host}.test/`);
  }
  for (const input of inputs) note(input, () => describe(new URL(input)));

  for (const input of ["", "c", "../../../c", "/c", "//o.test/c", "?r", "#g", "./"])
    note(`relative ${input}`, () => new URL(input, "https://h.test/a/b?q#f").href);

  const edits = {
    href: "https://o.test/?b=2",
    protocol: "http",
    username: "m e",
    password: "p@ss",
    host: "o.test:81",
    hostname: "O.test",
    port: "443",
    pathname: "x y?",
    search: "b=2 3",
    hash: "g h",
  };
  for (const [name, value] of Object.entries(edits)) {
    note(`set ${name}`, () => {
      const url = new URL("https://h.test:8443/a?a=1#f");
      const params = url.searchParams;
      url[name] = value;
      params.append("c", "3");
      return describe(url);
    });
  }

  const queries = [
    "?a=1&a=2&b",
    "off=5%",
    "q=50%+off%21",
    "t=YQ==&u=a+b%2Bc",
    "valueOf=1&constructor=2&__proto__=3",
    "é=😀&&=",
    [["a", "!'()~* "]],
    { a: 1, b: [2, 3] },
  ];
  // Bytes that are not UTF-8 are a corner, and a slow one to probe on Node. Old releases of core-js
  // leave them encoded, and only the full build has another reason to replace those.
  if (hasUnicodeTables) queries.push("name=caf%E9");
  for (const query of queries) {
    note(`query ${JSON.stringify(query)}`, () => {
      const params = new URLSearchParams(query);
      return [[...params], String(params), params.size, params.get("z"), params.has("a", "2")];
    });
  }
  note("edits", () => {
    const params = new URLSearchParams("c=1&a=2&b=3&a=4&b=5");
    params.set("b", "6");
    params.delete("a", "2");
    params.sort();
    return [String(new URLSearchParams(params)), params.getAll("a")];
  });
  note("statics", () => [
    URL.canParse("a:b"),
    URL.canParse("b"),
    URL.parse("b", "a:/"),
    URL.parse(""),
  ]);
  return answers;
};
