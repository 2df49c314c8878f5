// What the query module does, by example. ES5 with no imports, so that every engine can run it.
// Each row is a function's name, its arguments, and its result or a pattern for its error.

function queryExamples() {
  var dot = { nesting: "dot" };
  var bracket = { nesting: "bracket" };
  var mixed = { nesting: "mixed" };
  var json = { nesting: "json" };
  var comma = { arrayFormat: "comma" };
  var typed = { types: true };
  var marks = {
    nesting: "dot",
    arrayFormat: "index",
    separator: "#",
    equals: ":",
    brackets: ["@", ""],
  };
  var words = { nesting: "dot", dot: " of ", equals: " is ", separator: " and " };
  var slashes = {
    formatter: {
      read: function (key, value) {
        return [key.split("/"), value];
      },
      write: function (path, value) {
        return [path.join("/"), value];
      },
    },
  };
  var noToken = {
    transform: function (key) {
      return key !== "token";
    },
  };
  var shout = {
    transform: function (key, value) {
      return [key.toUpperCase(), value + "!"];
    },
  };
  var indexed = { nesting: "bracket", arrayFormat: "index" };
  var keep = plus(indexed, { gaps: "keep" });
  var below20 = plus(indexed, { gaps: 20 });
  var first = plus(bracket, { duplicates: "first" });
  var last = plus(bracket, { duplicates: "last" });
  var rows = { nesting: "bracket", arrayFormat: "bracket" };
  var noIndexes = plus(rows, { indexes: "none" });
  var dotIndexes = { nesting: "dot", arrayFormat: "index", indexes: "dot" };
  var empties = plus(rows, { emptyArrays: true });
  var escapedCommas = plus(comma, { escapedCommas: true });
  var route = { hashRoute: true };
  var quantities = plus(indexed, { types: { qty: { 77: "number", 1042: "number" } } });
  var longIds = "u[1234567890123456702][n]=b&u[1234567890123456701][n]=a";
  function plus(options, more) {
    Object.keys(options).forEach(function (name) {
      if (!(name in more)) more[name] = options[name];
    });
    return more;
  }
  function upper(text) {
    return text.toUpperCase();
  }
  function itsValue(key, value) {
    return value;
  }
  function matchOfKey(key) {
    return key.match(/^(a)/);
  }
  function withNumber(key, value) {
    return [key, +value];
  }
  function fails() {
    throw new Error("not a colour");
  }
  var cycle = { b: {} };
  cycle.b.c = cycle;
  var shared = { v: 1 };

  return [
    // Reading
    ["parse", ["?a=1&a=2&d="], { a: ["1", "2"], d: "" }],
    ["parse", ["#a=1"], { a: "1" }],
    ["parse", ["??a=1"], { "?a": "1" }],
    ["parse", [null], {}],
    ["parse", [undefined], {}],
    ["parse", [42], /query must be a string/],
    ["parse", ["a+b=%C3%A9%zz&&=x&t=YQ=="], { "a b": "\u00e9%zz", "": "x", t: "YQ==" }],
    ["parse", ["a[b]=1&c.d=2&e[]=3"], { "a[b]": "1", "c.d": "2", "e[]": "3" }],
    ["parse", ["constructor=1&toString=2&toString=3"], { constructor: "1", toString: ["2", "3"] }],
    ["parseLink", ["https://h.test/s?q=x#f"], { q: "x" }],
    ["parseLink", ["/s#f?q=x"], {}],
    ["parseLink", [{ href: "https://h.test/?n=1" }, typed], { n: 1 }],
    ["splitLink", ["../s?q=x#f"], { base: "../s", query: "?q=x", fragment: "#f" }],
    ["splitLink", [null], /link must be/],
    [
      "parsePairs",
      ["b=1&a=2&b=3"],
      [
        ["b", "1"],
        ["a", "2"],
        ["b", "3"],
      ],
    ],
    ["parse", ["f[]=1", { arrayFormat: "bracket" }], { f: ["1"] }],
    ["parse", ["f[0]=1&f[3]=3", { arrayFormat: "index" }], { f: ["1", "3"] }],
    [
      "parse",
      ["f[10]=c&f[9]=b&f[0]=a&f[9]=B", { arrayFormat: "index" }],
      { f: ["a", ["b", "B"], "c"] },
    ],
    ["parse", ["f[5]=b&f[]=x&f[2]=a", { arrayFormat: "index" }], { f: ["a", "x", "b"] }],
    ["parse", ["f[4294967295]=b&f[999999999]=a", bracket], { f: ["a", "b"] }],
    ["parse", ["f[01]=a&f[-1]=b", bracket], { f: { "01": "a", "-1": "b" } }],
    ["parse", ["f[x]=1", { arrayFormat: "index" }], { "f[x]": "1" }],
    ["parse", ["f=a,b%2Cc", comma], { f: ["a", "b,c"] }],
    ["parse", ["f=a|b,c", { arrayFormat: "comma", comma: "|" }], { f: ["a", "b,c"] }],
    ["parse", ["c[0].f[0]=g", dot], { c: [{ f: ["g"] }] }],
    ["parse", ["a.b=1&a[c]=2", mixed], { a: { b: "1", c: "2" } }],
    ["parse", ["a%5Bb%5D%5b0%5d=1", bracket], { a: { b: ["1"] } }],
    ["parse", ["a[b=1&[c]=2&d[e]f=3", bracket], { "a[b": "1", "[c]": "2", "d[e]f": "3" }],
    ["parse", ["a.b=1&a[]=2", mixed], { a: [{ b: "1" }, "2"] }],
    ["parse", ["a=1&a.b=2&a.c=3&a=4", dot], { a: ["1", { b: "2", c: "3" }, "4"] }],
    ["parse", ["a[].b=1&a[].c=2&a[].b=3", dot], { a: [{ b: "1", c: "2" }, { b: "3" }] }],
    [
      "parse",
      ["f[bar]=x,y", { nesting: "bracket", arrayFormat: "comma" }],
      { f: { bar: ["x", "y"] } },
    ],
    ["parse", ["n=42&b=true&z=007", typed], { n: 42, b: true, z: "007" }],
    [
      "parse",
      ["a=null&b=-1.5&c=1e3&d=-0&e=NaN&f=9007199254740993&g=&h=True", typed],
      { a: null, b: -1.5, c: "1e3", d: "-0", e: "NaN", f: "9007199254740993", g: "", h: "True" },
    ],
    [
      "parse",
      ["n=1e2&t=a&x=1", { types: { n: "number", t: "string[]" } }],
      { n: 100, t: ["a"], x: "1" },
    ],
    [
      "parse",
      ["b=false&u=a&u=b", { types: { b: "boolean", u: [upper], absent: "number" } }],
      { b: false, u: ["A", "B"] },
    ],
    [
      "parse",
      [
        "p[n]=1&r[0][n]=2",
        { nesting: "bracket", types: { p: { n: "number" }, r: [{ n: "number" }] } },
      ],
      { p: { n: 1 }, r: [{ n: 2 }] },
    ],
    ["parse", ["n=+", { types: { n: "number" } }], /"n" .* not one number/],
    ["parse", ["n=0x10", { types: { n: "number" } }], /"n" .* not one number/],
    ["parse", ["n=9007199254740993", { types: { n: "number" } }], /"n" .* not one number/],
    ["parse", ["n=1&n=x", { types: { n: "number[]" } }], /"n.1" .* not one number/],
    ["parse", ["s=1&s=2", { types: { s: "string" } }], /"s" .* not one string/],
    ["parse", ["b=2", { types: { b: "boolean" } }], /"b" .* not one boolean/],
    ["parse", ["c=x", { types: { c: fails } }], /"c" .* not a colour/],
    ["parse", ["constructor=1", { types: {} }], { constructor: "1" }],
    ["parse", ["a=1&b=2&b=3", { alwaysArray: true }], { a: ["1"], b: ["2", "3"] }],
    ["parse", ["a=&b=1", { drop: [""] }], { b: "1" }],
    ["parse", ["a&b="], { a: "", b: "" }],
    ["parse", ["a&b=", { bareKeys: "null" }], { a: null, b: "" }],
    ["parse", ["token=x&a=1", noToken], { a: "1" }],
    ["parse", ["a=1", shout], { A: "1!" }],
    ["parse", ["a=b&c=%41", { decode: upper }], { A: "B", C: "%41" }],
    ["parse", ["a+=%41", { decode: false }], { "a+": "%41" }],

    // Writing
    ["stringify", [{ a: [1, true], q: "x y~", u: undefined }], "a=1&a=true&q=x+y%7E"],
    [
      "stringify",
      [
        [
          ["b", 1],
          ["a", 2],
          ["b", 3],
        ],
      ],
      "b=1&a=2&b=3",
    ],
    ["stringify", [null], ""],
    ["stringify", ["a=1"], /data must be/],
    ["stringify", [["a", "b"]], /data must be/],
    ["stringify", [{ a: [1, 2] }, { arrayFormat: "bracket" }], "a[]=1&a[]=2"],
    ["stringify", [{ a: [1, undefined, 2] }, { arrayFormat: "index" }], "a[0]=1&a[1]=2"],
    ["stringify", [{ a: ["x", "y,z"], b: 1 }, comma], "a=x,y%2Cz&b=1"],
    ["stringify", [{ a: ["x-y", "z"] }, { arrayFormat: "comma", comma: "-" }], "a=x%2Dy-z"],
    ["stringify", [{ a: [{ b: 1 }] }, { nesting: "dot", arrayFormat: "index" }], "a[0].b=1"],
    ["stringify", [{ a: [{ b: 1 }] }, { nesting: "dot", arrayFormat: "bracket" }], "a[].b=1"],
    ["stringify", [{ a: [{ b: 1 }] }, { nesting: "bracket", arrayFormat: "index" }], "a[0][b]=1"],
    [
      "stringify",
      [{ a: [{ b: 1 }, { c: 2 }] }, { nesting: "dot", arrayFormat: "bracket" }],
      "a[0].b=1&a[1].c=2",
    ],
    ["stringify", [{ a: [[1, 2], [3]] }, bracket], "a[0]=1&a[0]=2&a[1]=3"],
    ["stringify", [{ a: { k: 1 } }, json], "a=%7B%22k%22%3A1%7D"],
    ["parse", ["a=%7B%22k%22%3A1%7D&b=[oops", json], { a: { k: 1 }, b: "[oops" }],
    ["stringify", [{ a: "[1]" }, json], "a=%22%5B1%5D%22"],
    ["stringify", [{ a: null }], "a"],
    ["stringify", [{ a: null }, { nulls: "empty" }], "a="],
    ["stringify", [{ a: null }, { nulls: "text" }], "a=null"],
    ["stringify", [{ a: null }, typed], "a=null"],
    ["stringify", [{ a: null, b: ["", 0], c: false }, { drop: [null, ""] }], "b=0&c=false"],
    ["stringify", [{ d: new Date(0) }], "d=1970-01-01T00%3A00%3A00.000Z"],
    ["stringify", [{ b: 1, a: [2, 1] }, { sort: true }], "a=2&a=1&b=1"],
    [
      "stringify",
      [
        { a: 1, bb: 2 },
        {
          sort: function (x, y) {
            return y.length - x.length;
          },
        },
      ],
      "bb=2&a=1",
    ],
    ["stringify", [{ n: "lisa f" }, { space: "%20" }], "n=lisa%20f"],
    ["stringify", [{ n: "!'()*~ " }, { strict: true }], "n=%21%27%28%29%2A~%20"],
    ["stringify", [{ a: "b c" }, { encode: upper }], "A=B C"],
    ["stringify", [{ a: "/b c" }, { encode: false }], "a=/b c"],
    ["stringify", [{ a: { b: "[]" } }, bracket], "a[b]=%5B%5D"],
    ["stringify", [{ a: { b: 1 } }, { nesting: "bracket", strict: true }], "a%5Bb%5D=1"],
    ["stringify", [{ token: "x", a: 1 }, noToken], "a=1"],
    ["stringify", [{ a: 1 }, shout], "A=1%21"],
    ["stringify", [{ a: shared, b: shared }, dot], "a.v=1&b.v=1"],

    // Both ways
    ["parse", ["a|1;b|2", { separator: ";", equals: "|" }], { a: "1", b: "2" }],
    [
      "stringify",
      [
        { a: 1, b: 2 },
        { separator: ";", equals: "|" },
      ],
      "a|1;b|2",
    ],
    ["parse", ["s:v#list@0.k@1:w", marks], { s: "v", list: [{ k: ["w"] }] }],
    ["stringify", [{ list: [{ k: ["u", "w"] }], s: "v" }, marks], "list@0.k@0:u#list@0.k@1:w#s:v"],
    ["parse", ["x of y is z and w is 1", words], { x: { y: "z" }, w: "1" }],
    ["stringify", [{ x: { y: "z is" } }, words], "x of y is z+is"],
    ["parse", ["a/b=1", slashes], { a: { b: "1" } }],
    ["stringify", [{ a: { b: 1 } }, slashes], "a%2Fb=1"],
    ["unescape", ["a+b%20%zz%E2%82"], "a b %zz\ufffd"],
    ["escape", ["a b%20"], "a+b%2520"],
    ["escape", ["%20 100%", { keepEscapes: true, space: "%20" }], "%20%20100%25"],

    // Editing a link
    ["withQuery", ["/s?t=%7e#h", { q: "a b" }], "/s?t=%7e&q=a+b#h"],
    [
      "withQuery",
      ["https://H.test?a=1&b=%41&a=2&c", { a: [3, 4] }],
      "https://H.test?a=3&a=4&b=%41&c",
    ],
    ["withQuery", ["/s?a=1", { a: 2 }, { append: true }], "/s?a=1&a=2"],
    ["withQuery", ["/s?a=1#h?a=1", { a: undefined }], "/s#h?a=1"],
    ["withQuery", ["/s?a=1&&b=%zz&", {}], "/s?a=1&&b=%zz&"],
    ["withQuery", ["/s?", { a: 1 }], "/s?a=1"],
    [
      "withQuery",
      ["?f[0]=1&x=%7e&f%5B1%5D=2", { f: [3] }, { arrayFormat: "index" }],
      "?f[0]=3&x=%7e",
    ],
    ["withQuery", ["?f[a]=1&f[b]=2", { f: { a: 3 } }, bracket], "?f[a]=3"],
    ["withQuery", ["/s?token=x&t=%7e", { a: 1 }, noToken], "/s?t=%7e&a=1"],
    ["withQuery", ["/s?a=1", null, shout], "/s?A=1%21"],

    // Editing an object
    ["update", [{ a: "0", b: "0" }, "a=1"], { a: "1", b: "0" }],
    ["update", [{ a: "0" }, "a=1&a=2"], { a: ["1", "2"] }],
    ["update", [{ a: "0" }, "a[]=1"], { a: ["0", "1"] }],
    ["update", [{ a: { c: "0" } }, "a.b=1"], { a: { c: "0", b: "1" } }],
    ["update", [{ a: ["0"] }, "a[999999999]=1"], { a: ["0", "1"] }],
    ["update", [{ a: "0", b: "0" }, "a-="], { b: "0" }],
    ["update", [{ a: ["0", "1"] }, "a-=1"], { a: ["0"] }],
    ["update", [{ a: "0" }, "a-=1&b.c-="], { a: "0" }],
    ["update", [{ a: ["0", "1"] }, "a~=1"], { a: ["0"] }],
    ["update", [{ a: ["0"] }, "a~=1&b%7E=2"], { a: ["0", "1"], b: ["2"] }],
    ["update", [{}, "a%2D=1"], { "a-": "1" }],
    ["update", [{ a: { b: ["1"] } }, "a.b-=1"], {}],
    ["update", [{ a: { b: ["1"] } }, "a.b-=1", { keepEmpty: true }], { a: { b: [] } }],
    [
      "update",
      [{ a: [], b: {}, c: [], d: {} }, "c[]=1&d.e=2"],
      { a: [], b: {}, c: ["1"], d: { e: "2" } },
    ],
    ["update", [{ a: [], b: {} }, ""], { a: [], b: {} }],
    ["update", [{ a: "1", b: "" }, "a="], { a: "", b: "" }],
    ["update", [{ a: "1", b: "" }, "a=", { drop: [""] }], {}],
    ["update", [{ a: [0, 1] }, "a~=1&b=true", typed], { a: [0], b: true }],
    ["update", [{ a: [100, 2] }, "a-=1e2", { types: { a: "number[]" } }], { a: [2] }],
    ["update", [{}, "n=x", { types: { n: "number" } }], /"n" .* not one number/],
    ["update", [[], "a=1"], /must be a plain object/],

    // Gaps
    ["parse", ["qty[1042]=2&qty[77]=5", indexed], { qty: ["5", "2"] }],
    ["parse", ["qty[1042]=2&qty[77]=5", keep], { qty: { 77: "5", 1042: "2" } }],
    ["parse", ["qty[1042]=2&qty[77]=5&qty[0]=1", quantities], { qty: { 0: "1", 77: 5, 1042: 2 } }],
    ["parse", ["a[1]=y&a[0]=x&b[1]=y", keep], { a: ["x", "y"], b: { 1: "y" } }],
    [
      "parse",
      ["a[0]=x&a[k]=y&b[k]=y&b[0]=x", keep],
      { a: { 0: "x", k: "y" }, b: { 0: "x", k: "y" } },
    ],
    [
      "parse",
      ["a[5]=x&a[]=y&b[k]=x&b[]=y", keep],
      { a: { 5: "x", 6: "y" }, b: { k: "x", 0: "y" } },
    ],
    ["parse", ["a[7][3]=x&a[7][3]=y", keep], { a: { 7: { 3: ["x", "y"] } } }],
    [
      "parse",
      ["a[1000000000000000]=x&a[999999999999999]=y&a[]=z", keep],
      { a: { 1000000000000000: "x", 999999999999999: "y", 1000000000000001: "z" } },
    ],
    ["parse", ["a[7]=1&a[3]=2", plus(keep, { types: { a: "number[]" } })], { a: [2, 1] }],
    ["parse", ["a[0][5]=x&a[1][0]=y", keep], { a: [{ 5: "x" }, ["y"]] }],
    ["parse", ["a[19]=x&b[20]=x", below20], { a: ["x"], b: { 20: "x" } }],
    ["parse", ["a[19]=x&a=y&b[19]=x&b[]=y", below20], { a: ["x", "y"], b: ["x", "y"] }],
    ["parse", ["a[19]=x&a=y&a[21]=z", below20], { a: { 19: "x", 20: "y", 21: "z" } }],
    ["parse", ["a=1&a[b]=2&a[b]=3", below20], { a: ["1", { b: ["2", "3"] }] }],
    ["parse", ["a[b]=1&a=2&a[b][c]=3", keep], { a: [{ b: ["1", { c: "3" }] }, "2"] }],
    ["parse", ["a[0]=1&a[1][b]=2&a[b]=3", keep], { a: { 0: "1", 1: { b: "2" }, b: "3" } }],
    ["parse", [longIds, indexed], { u: [{ n: "a" }, { n: "b" }] }],
    [
      "parse",
      [longIds, keep],
      { u: { "1234567890123456701": { n: "a" }, "1234567890123456702": { n: "b" } } },
    ],
    [
      "parse",
      ["u[1234567890123456702].n=b&u[1234567890123456701].n=a", dot],
      { u: [{ n: "a" }, { n: "b" }] },
    ],
    ["stringify", [{ qty: { 1042: 2 } }, indexed], /"qty.1042" .* set gaps: "keep"/],
    ["stringify", [{ u: { "1234567890123456701": 1 } }, indexed], /set gaps: "keep"/],
    ["stringify", [{ qty: { 1042: 2 } }, keep], "qty[1042]=2"],
    ["stringify", [{ qty: { 1042: 2 } }, quantities], "qty[1042]=2"],
    ["stringify", [{ qty: { 1042: 2 } }, { arrayFormat: "index", gaps: "keep" }], "qty[1042]=2"],
    ["stringify", [{ a: [1, undefined, {}, 2] }, keep], "a[0]=1&a[3]=2"],
    [
      "stringify",
      [{ r: [{ 5: 1 }, { 5: 2 }] }, plus(rows, { gaps: "keep" })],
      "r[0][5]=1&r[1][5]=2",
    ],
    ["update", [{ qty: { 1042: "2" } }, "qty[1042]=3"], { qty: { 1042: "3" } }],
    [
      "update",
      [{ qty: { 1042: "2", 5: "1" } }, "qty[7]=3&qty[1042]-="],
      { qty: { 5: "1", 7: "3" } },
    ],
    ["update", [{ a: ["x", "y"] }, "a.0=z"], { a: ["z", "y"] }],
    ["update", [{}, "qty[1042]=3", quantities], { qty: { 1042: 3 } }],
    [
      "update",
      [{ a: ["x"] }, "a[5]=y&a[]=z&b[1]=y&b[0]=x", keep],
      { a: { 0: "x", 5: "y", 6: "z" }, b: ["x", "y"] },
    ],
    ["update", [{ a: { 5: "x" } }, "a[5]=y", below20], { a: { 5: "y" } }],

    // Duplicates
    ["parse", ["on=0&on=1", first], { on: "0" }],
    ["parse", ["on=0&on=1&f[a]=1&f[a]=2", last], { on: "1", f: { a: "2" } }],
    ["parse", ["a[]=1&a[]=2", first], { a: ["1", "2"] }],
    ["parse", ["a[]=1&a[]=2&b[0]=1&b[0]=2", last], { a: ["1", "2"], b: ["2"] }],
    [
      "parse",
      ["a=1&a=2&n=1&n=2", plus(last, { types: { a: "string[]", n: "number" } })],
      { a: ["1", "2"], n: 2 },
    ],
    ["parse", ["a=1&a[]=2", plus(first, { types: { a: "string[]" } })], { a: ["1", "2"] }],
    ["parse", ["a=1&a[b]=2&c[d]=1&c=2", first], { a: "1", c: { d: "1" } }],
    ["parse", ["a=1&a[b]=2&c[d]=1&c=2", last], { a: { b: "2" }, c: "2" }],
    ["parse", ["a=1,2&a=3,4", plus(comma, { duplicates: "first" })], { a: ["1", "2"] }],
    ["parse", ["a=1,2&a=,3,4", plus(comma, { duplicates: "last", drop: [""] })], { a: ["3", "4"] }],
    ["parse", ["on=0&on=1", { types: { on: "boolean" } }], /"on" .* set duplicates/],
    ["update", [{ a: "0" }, "a=1&a=2&b[]=1&b[]=2", first], { a: "1", b: ["1", "2"] }],
    ["update", [{ a: "0" }, "a=1&a=2,3", plus(comma, { duplicates: "last" })], { a: ["2", "3"] }],

    // Rows
    [
      "parse",
      ["r[][who][id]=1&r[][n]=x&r[][who][id]=2&r[][n]=y", indexed],
      {
        r: [
          { who: { id: "1" }, n: "x" },
          { who: { id: "2" }, n: "y" },
        ],
      },
    ],
    [
      "parse",
      ["r[][t][]=1&r[][t][]=2&r[][u][0]=3&r[][u][0]=4", rows],
      { r: [{ t: ["1", "2"], u: ["3"] }, { u: ["4"] }] },
    ],
    [
      "parse",
      ["r[][t]=1,2&r[][n]=x", plus(bracket, { arrayFormat: "comma" })],
      { r: [{ t: ["1", "2"], n: "x" }] },
    ],
    [
      "parse",
      ["r[][a]=1&r[][b]=2", plus(rows, { rows: "split" })],
      { r: [{ a: "1" }, { b: "2" }] },
    ],
    [
      "stringify",
      [{ r: [{ a: 1 }, { a: 2 }] }, plus(rows, { rows: "split" })],
      "r[0][a]=1&r[1][a]=2",
    ],
    [
      "stringify",
      [{ r: [{ w: { id: 1 } }, { w: { id: 2 } }, 3] }, noIndexes],
      "r[][w][id]=1&r[][w][id]=2&r[]=3",
    ],
    [
      "stringify",
      [{ r: [{ a: 1 }, { b: 2 }] }, noIndexes],
      /"r.0.a" .* start each row with the same key/,
    ],

    // Indexes, empty arrays and commas
    ["parse", ["a.0.b=1&a.1.b=2&c[0]=3", dotIndexes], { a: [{ b: "1" }, { b: "2" }], c: ["3"] }],
    ["parse", ["a.0.b=1", dot], { a: { 0: { b: "1" } } }],
    ["stringify", [{ a: [{ b: 1 }] }, dotIndexes], "a.0.b=1"],
    ["stringify", [{ a: { 7: 1 } }, dotIndexes], /set gaps: "keep"/],
    ["parse", ["a[0]=x", noIndexes], { a: { 0: "x" } }],
    [
      "parse",
      ["a[7][n]=1", plus(noIndexes, { types: { a: [{ n: "number" }] } })],
      { a: [{ n: 1 }] },
    ],
    ["stringify", [{ tags: [] }, { emptyArrays: true }], "tags[]"],
    ["parse", ["tags[]", { emptyArrays: true }], { tags: [] }],
    ["parse", ["a[]=&b[]&b[]=1&c[d][]&e", empties], { a: [""], b: ["1"], c: { d: [] }, e: "" }],
    ["parse", ["n[]", { emptyArrays: true, types: { n: "number[]" }, drop: [null] }], { n: [] }],
    ["stringify", [{ a: [[], [null]] }, empties], "a[0][]&a[1][0]"],
    ["withQuery", ["/s?t[]=1", { t: [] }, empties], "/s?t[]"],
    ["update", [{ t: ["1"] }, "t[]", empties], { t: [] }],
    ["parse", ["a=1%2C2%2c3,4", escapedCommas], { a: ["1", "2", "3", "4"] }],
    ["stringify", [{ a: ["1,2"] }, escapedCommas], /"a" .* change escapedCommas/],

    // Keys that hold marks
    ["parse", ["a[>=]=23", indexed], { a: { ">=": "23" } }],
    [
      "parse",
      ["a%5B<=%5D[x]=1=2&b[x][==]=3", indexed],
      { a: { "<=": { x: "1=2" } }, b: { x: { "==": "3" } } },
    ],
    ["parse", ["q=a[b]=c&d[e=f]&g[h=i]j=k", indexed], { q: "a[b]=c", "d[e": "f]", "g[h": "i]j=k" }],
    ["parse", ["a[>=]=23"], { "a[>": "]=23" }],
    ["stringify", [{ a: { ">=": 23 } }, plus(indexed, { encode: false })], "a[>=]=23"],
    ["stringify", [{ "a[b": "c]=d" }, plus(indexed, { encode: false })], /would not read back/],
    ["withQuery", ["?a[>=]=1&a[<=]=9", { "a[>=]": 2 }, indexed], "?a[%3E%3D]=2&a[<=]=9"],
    ["update", [{ a: { ">=": "1", b: "2" } }, "a[>=]-="], { a: { b: "2" } }],
    ["stringify", [{ "page[size]": 10 }, indexed], "page[size]=10"],
    [
      "stringify",
      [{ "a.b": { c: [1] }, "ids[]": [1, 2] }, plus(mixed, { arrayFormat: "index" })],
      "a.b.c[0]=1&ids[]=1&ids[]=2",
    ],
    ["withQuery", ["/s", { "ids[]": [1, 2] }, comma], "/s?ids[]=1,2"],
    ["withQuery", ["/s?ids[0]=7&x=1&ids%5B%5D=8", { "ids[]": [1] }, indexed], "/s?ids[]=1&x=1"],
    [
      "withQuery",
      ["?p[size]=5&p[n]=2&p[size][x]=1", { "p[size]": 10 }, indexed],
      "?p[size]=10&p[n]=2",
    ],
    ["parse", ["f[a.b]=1", mixed], { f: { "a.b": "1" } }],
    ["stringify", [{ f: { "a.b": { c: 1 } } }, mixed], "f[a.b].c=1"],
    ["stringify", [{ a: { $and: "$" } }, plus(indexed, { escapeKeys: "none" })], "a[$and]=%24"],
    ["stringify", [{ "a+b": 1 }, { escapeKeys: "none" }], /"a\+b" .* change escapeKeys/],
    ["stringify", [{ a: ["*"] }, plus(rows, { strict: true, escapeKeys: "names" })], "a[]=%2A"],

    // What forms send
    ["parse", ["q=red,+large", plus(comma, { types: { q: "string" } })], { q: "red, large" }],
    [
      "parse",
      [
        "f[q]=a%2Cb,c&t[]=a,b",
        plus(escapedCommas, { nesting: "bracket", types: { f: { q: upper }, t: "string[]" } }),
      ],
      { f: { q: "A,B,C" }, t: ["a", "b"] },
    ],
    [
      "parse",
      ["n&t&u", { bareKeys: "null", types: { n: "number", t: "string[]", u: upper } }],
      { n: null, t: null, u: null },
    ],
    [
      "parse",
      ["n=null&s=null", { nulls: "text", types: { n: "number", s: "string" } }],
      { n: null, s: "null" },
    ],
    ["parse", ["n=&b=&s=", { types: { n: "number", b: "boolean", s: "string" } }], { s: "" }],
    ["parse", ["a=&a=1&b=&b=", { types: { a: "number[]", b: "number[]" } }], { a: [1] }],
    [
      "parse",
      ["b=1&b=0&b=on&b=off", { types: { b: "boolean[]" } }],
      { b: [true, false, true, false] },
    ],
    ["update", [{ n: 1, m: 2 }, "n=", { types: { n: "number" } }], { m: 2 }],
    ["stringify", [{ a: [true, false] }, { booleans: "digits" }], "a=1&a=0"],
    ["escape", ["a-~", { strict: true, alsoEscape: "~-" }], "a%2D%7E"],

    // Hash routes
    ["parseLink", ["/?x=1#/list?p=2#top", route], { p: "2" }],
    ["parseLink", ["/?x=1", route], {}],
    ["withQuery", ["/?p=1#/list?p=2&t=%7e#top", { p: 3 }, route], "/?p=1#/list?p=3&t=%7e#top"],
    ["withQuery", ["/#/list?p=2", { p: undefined }, route], "/#/list"],
    ["withQuery", ["/app", { p: 2 }, route], "/app#?p=2"],
    ["withQuery", ["/app", { p: undefined }, route], "/app"],

    // What a format cannot carry
    ["stringify", [{ get: upper, a: 1 }, indexed], /"get" holds a value with no text/],
    [
      "stringify",
      [{ a: { get: upper, forEach: upper } }, indexed],
      /"a.(get|forEach)" holds a value with no text/,
    ],
    [
      "stringify",
      [{ a: [{ b: undefined }] }, indexed],
      /"a" holds an empty item, which has no pairs; remove it/,
    ],
    ["stringify", [{ a: { b: 1 } }], /"a" .* set nesting/],
    ["stringify", [{ a: [[1]] }, { arrayFormat: "index" }], /"a" .* set nesting/],
    ["stringify", [cycle, dot], /"b.c.b" holds a cycle/],
    ["stringify", [cycle, json], /"b.c.b" holds a cycle/],
    ["stringify", [{ a: { "b.c": 1 } }, dot], /"a.b.c" would not read back; change nesting/],
    ["stringify", [{ a: { 0: 1 } }, bracket], /"a.0" would not read back/],
    ["stringify", [{ a: "1&b=2" }, { encode: false }], /"a" would not read back; change encode/],
    ["stringify", [{ "": null }], /"" would not read back/],
    ["stringify", [{ a: [{}, 1] }, bracket], /"a" holds an empty item/],
    ["stringify", [{ f: upper }], /"f" holds a value with no text/],
    ["stringify", [{ d: new Date(NaN) }], /"d" holds a value with no text/],
    ["stringify", [{ r: /x/ }, dot], /"r" holds a value with no text/],

    // What is left over from qs and query-string
    ["stringify", [{ pw: "x" }, { transform: upper }], /"pw" .* return \[key, value\]/],
    ["stringify", [{ a: "x", b: "" }, { transform: itsValue }], "a=x"],
    ["stringify", [{ ab: 1, c: 2 }, { transform: matchOfKey }], "ab=1"],
    ["stringify", [{ a: 1 }, { transform: withNumber }], /"a" .* return a string or null/],
    ["parse", ["a=1", { transform: withNumber }], { a: 1 }],
    ["stringify", [{}, { transform: ["a"] }], /option transform cannot be/],
    ["stringify", [{ pw: "x" }, { filter: upper }], /option filter .* write a transform/],
    ["parse", ["a.b=1", plus(bracket, { allowDots: true })], /allowDots .* nesting: "mixed"/],
    ["parse", ["a.b=1", plus(mixed, { allowDots: true })], { a: { b: "1" } }],
    ["parse", ["a", { delimiter: /;/ }], /option delimiter .* write separator/],
    ["parse", ["a=1,2", plus(comma, { comma: true })], { a: ["1", "2"] }],
    ["stringify", [{ a: " " }, { encode: true }], "a=+"],
    ["parse", ["a=+", { decode: true }], { a: " " }],
    ["parse", ["", { arrayFormat: "indices" }], /cannot be "indices"; write "index"/],
    ["parse", ["", { rows: "all" }], /cannot be "all"; write "group" or "split"/],

    // Limits and options
    ["parse", ["a" + new Array(34).join("[b]") + "=1", bracket], /^RangeError.* maxDepth, 32/],
    ["parse", ["a.b.c=1", { nesting: "dot", maxDepth: 1 }], /^RangeError.*"a.b.c" .* maxDepth, 1/],
    ["parse", ["a=[[[1]]]", { nesting: "json", maxDepth: 2 }], /^RangeError.* maxDepth, 2/],
    [
      "stringify",
      [{ a: { b: { c: 1 } } }, { nesting: "dot", maxDepth: 1 }],
      /^RangeError.* maxDepth, 1/,
    ],
    ["update", [{}, "a.b.c=1", { maxDepth: 1 }], /^RangeError.* maxDepth, 1/],
    ["parse", ["a=1&b=2", { maxPairs: 2 }], { a: "1", b: "2" }],
    ["parse", ["a=1,2,3", { maxPairs: 2, arrayFormat: "comma" }], /^RangeError.* maxPairs, 2/],
    ["stringify", [{ a: [1, 2, 3] }, { maxPairs: 2 }], /^RangeError.* maxPairs, 2/],
    ["withQuery", ["?a&b&c", {}, { maxPairs: 2 }], /^RangeError.* maxPairs, 2/],
    ["update", [{}, "a&b&c", { maxPairs: 2 }], /^RangeError.* maxPairs, 2/],
    ["parse", ["", { arrayFormat: "brackets" }], /option arrayFormat cannot be "brackets"/],
    ["parse", ["a", { separator: "" }], /option separator cannot be ""/],
    ["parse", ["a", { maxDepth: "3" }], /option maxDepth cannot be "3"/],
    ["parse", ["a", { gaps: true }], /option gaps cannot be true/],
    ["parse", ["a", { duplicates: "all" }], /option duplicates cannot be "all"/],
    ["withOptions", [{ nesting: true }], /option nesting cannot be true/],
  ];
}

/** JSON with its keys sorted, since MuJS does not keep their order. */
function canonical(value) {
  if (Array.isArray(value)) return "[" + value.map(canonical) + "]";
  if (!value || typeof value !== "object") return JSON.stringify(value);
  return (
    "{" +
    Object.keys(value)
      .sort()
      .map(function (key) {
        return key + ":" + canonical(value[key]);
      }) +
    "}"
  );
}

/** Returns the examples that failed, each with what it gave. */
function failedExamples(query, examples) {
  var failed = [];
  examples.forEach(function (example) {
    var expected = example[2];
    var actual;
    try {
      actual = canonical(query[example[0]].apply(null, example[1]));
      if (actual === canonical(expected) && !(expected instanceof RegExp)) return;
    } catch (error) {
      actual = String(error);
      if (expected instanceof RegExp && expected.test(actual)) return;
    }
    failed.push([expected instanceof RegExp ? String(expected) : expected, actual]);
  });
  return failed;
}

if (typeof module === "object")
  module.exports = { queryExamples: queryExamples, failedExamples: failedExamples };
