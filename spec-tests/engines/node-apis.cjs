// Gives a URL to each API of Node's that takes one, and prints what came of it.
// It is ES5, for Node 0.10. No request leaves the process but to the test's own server.

var childProcess = require("child_process");
var fs = require("fs");
var http = require("http");
var https = require("https");
var Module = require("module");
var net = require("net");
var path = require("path");
var nodeURL = require("url");

var API = "//u:p@api.test:8443/p?q#f";
var DATABASE = "postgres://u:p@db:5432/x?token=1#f";
var FORM = ["application/x-www-form-urlencoded;charset=UTF-8", "a=1+%26"];

function same(actual, expected) {
  return JSON.stringify(actual) === JSON.stringify(expected) || { wrong: String(actual) };
}

/** The hosts and ports of the test's own servers. */
var ownServers = [];

/** Makes a socket throw, with the place that it was to reach, unless that is a server of ours. */
function confineSockets() {
  var connect = net.Socket.prototype.connect;
  net.Socket.prototype.connect = function (first, second) {
    var options = Array.isArray(first) ? first[0] : first;
    var place = typeof options === "object" ? [options.host, options.port] : [second, first];
    if (ownServers.indexOf(place.join(":")) >= 0) return connect.apply(this, arguments);
    var error = new Error("stopped");
    error.place = place.join(":");
    throw error;
  };
}

/** Where the request that `send` makes would have gone. The agent takes it and does nothing. */
function destinationOf(send) {
  var addRequest = http.Agent.prototype.addRequest;
  var place;
  http.Agent.prototype.addRequest = function (request, options, port) {
    place = typeof options === "string" ? [options, port] : [options.host, options.port];
  };
  try {
    var request = send();
    var credentials = request.getHeader("authorization");
    return [place.join(":"), request.path, credentials].join(" ");
  } finally {
    http.Agent.prototype.addRequest = addRequest;
  }
}

function requests(URL) {
  var right = "api.test:8443 /p?q Basic dTpw";
  function by(module, name, scheme) {
    return function () {
      return same(
        destinationOf(function () {
          return module[name](new URL(scheme + API));
        }),
        right
      );
    };
  }
  return {
    "http.get": by(http, "get", "http:"),
    "http.request": by(http, "request", "http:"),
    "https.get": by(https, "get", "https:"),
    "https.request": by(https, "request", "https:"),
    "new ClientRequest": function () {
      return same(
        destinationOf(function () {
          return new http.ClientRequest(new URL("http:" + API));
        }),
        right
      );
    },
    "https.get, with a URL from URL.parse that was then edited": function () {
      var url = URL.parse("https://other.test/");
      url.href = "https:" + API;
      url.searchParams.append("r", "1");
      return same(
        destinationOf(function () {
          return https.get(url);
        }),
        "api.test:8443 /p?q=&r=1 Basic dTpw"
      );
    },
    "https.get, with options": function () {
      return same(
        destinationOf(function () {
          return https.get(new URL("https:" + API), { path: "/other" });
        }),
        "api.test:8443 /other Basic dTpw"
      );
    },
    "https.get, with only options": function () {
      return same(
        destinationOf(function () {
          return https.get({ host: "api.test", port: 8443, path: "/p?q", auth: "u:p" });
        }),
        right
      );
    },
    "http2.connect": function () {
      try {
        require("http2").connect(new URL("http:" + API));
      } catch (error) {
        if (error.place) return same(error.place, "api.test:8443");
        throw error;
      }
    },
    "http2 altsvc": function (done) {
      var http2 = require("http2");
      var server = http2.createServer().on("session", function (session) {
        session.altsvc('h2=":1"', new URL("https:" + API));
      });
      server.listen(0, "127.0.0.1", function () {
        var place = "127.0.0.1:" + server.address().port;
        ownServers.push(place);
        http2.connect(new URL("http://" + place)).on("altsvc", function (alternative, origin) {
          done(same(origin, "https://api.test:8443"));
        });
      });
    },
  };
}

function conversions(URL, file, folder) {
  return {
    "url.format": function () {
      return same(nodeURL.format(new URL(DATABASE)), DATABASE);
    },
    "url.format, with options": function () {
      var options = { search: false, fragment: false, auth: false };
      return same(nodeURL.format(new URL(DATABASE), options), "postgres://db:5432/x");
    },
    "url.format, with unicode": function () {
      var text = nodeURL.format(new URL("https://xn--bcher-kva.test/"), { unicode: true });
      return same(text, "https://b\u00fccher.test/");
    },
    "url.format, with a host that Node refuses": function () {
      return same(nodeURL.format(new URL("https://u:p@xn--0.test/")), "https://u:p@xn--0.test/");
    },
    "url.fileURLToPath": function () {
      return same(nodeURL.fileURLToPath(file(__filename)), __filename);
    },
    "url.urlToHttpOptions": function () {
      var options = nodeURL.urlToHttpOptions(new URL("https:" + API));
      return same([options.hostname, options.port, options.path], ["api.test", 8443, "/p?q"]);
    },
    "url.URL, as a base": function () {
      return same(new nodeURL.URL("c", new URL("https://h.test/a/b")).href, "https://h.test/a/c");
    },
    "instanceof, both ways": function () {
      var url = new URL("a:?b");
      var nodes = new nodeURL.URL("a:?b");
      var answers = [
        url instanceof nodeURL.URL,
        url.searchParams instanceof nodeURL.URLSearchParams,
        nodes instanceof URL,
        nodes.searchParams instanceof url.searchParams.constructor,
        !(url.searchParams instanceof nodeURL.URL),
        !(nodeURL.parse("a:b") instanceof nodeURL.URL),
      ];
      return same(answers.indexOf(false), -1);
    },
    URLPattern: function () {
      var pattern = new nodeURL.URLPattern({ hostname: "api.test", pathname: "/:name" });
      return same(pattern.exec(new URL("https:" + API)).pathname.groups.name, "p");
    },
    "crypto.createPrivateKey": function () {
      var crypto = require("crypto");
      var key = crypto.generateKeyPairSync("ed25519").privateKey;
      var name = path.join(folder, "key.pem");
      fs.writeFileSync(name, key.export({ type: "pkcs8", format: "pem" }));
      return crypto.createPrivateKey(file(name)).equals(key);
    },
    "url.URLSearchParams": function () {
      var params = new URL("a:?a=1&a=2").searchParams;
      return same(String(new nodeURL.URLSearchParams(params)), "a=1&a=2");
    },
  };
}

function files(URL, file, folder) {
  var text = path.join(folder, "a b.txt");
  var script = path.join(folder, "script.js");
  fs.writeFileSync(text, "text");
  fs.writeFileSync(script, "process.exit(7)");

  function printsFolder(done) {
    return function (error, output) {
      done(error || same(String(output).trim(), folder));
    };
  }
  function exitOf(child, done) {
    child.on("error", done).on("exit", function (status) {
      // A child that cannot find its script says so, and exits with 1 or, on Node 0.10, 8.
      done(status === 7 || new Error("exited with " + status));
    });
  }
  return {
    "fs.readFileSync": function () {
      return same(fs.readFileSync(file(text), "utf8"), "text");
    },
    "fs.readFile": function (done) {
      fs.readFile(file(text), "utf8", function (error, content) {
        done(error || same(content, "text"));
      });
    },
    "fs.writeFileSync and renameSync": function () {
      fs.writeFileSync(file(text + ".1"), "new");
      fs.renameSync(file(text + ".1"), file(text + ".2"));
      return same(fs.readFileSync(text + ".2", "utf8"), "new");
    },
    "fs.existsSync": function () {
      return same(fs.existsSync(file(text)), true);
    },
    "fs.exists": function (done) {
      fs.exists(file(text), function (exists) {
        done(same(exists, true));
      });
    },
    "fs.realpathSync": function () {
      return same(fs.realpathSync(file(text)), text);
    },
    "fs.createReadStream": function (done) {
      var stream = fs.createReadStream(file(text)).on("error", done);
      stream.on("data", function (data) {
        done(same(String(data), "text"));
      });
    },
    "fs.watch": function () {
      fs.watch(file(text)).close();
      return true;
    },
    "fs.promises": function () {
      return fs.promises.readFile(file(text), "utf8").then(function (content) {
        return same(content, "text");
      });
    },
    "fs.cpSync": function () {
      fs.cpSync(file(text), file(text + ".3"));
      return same(fs.readFileSync(text + ".3", "utf8"), "text");
    },
    "fs.openAsBlob": function () {
      return fs.openAsBlob(file(text)).then(function (blob) {
        return same(blob.size, 4);
      });
    },
    "fs.globSync": function () {
      return same(fs.globSync("*.js", { cwd: file(folder) }), ["script.js"]);
    },
    "process.loadEnvFile": function () {
      fs.writeFileSync(text + ".env", "LOADED=1");
      process.loadEnvFile(file(text + ".env"));
      return same(process.env.LOADED, "1");
    },
    "sqlite.DatabaseSync": function () {
      var sqlite = require("node:sqlite");
      new sqlite.DatabaseSync(file(text + ".db")).close();
      return same(fs.existsSync(text + ".db"), true);
    },
    "module.createRequire": function () {
      return same(Module.createRequire(file(script)).resolve("./script"), script);
    },
    "module.findPackageJSON": function () {
      var manifest = path.join(__dirname, "package.json");
      return same(Module.findPackageJSON(file(__filename), file(__filename)), manifest);
    },
    "module.register": function () {
      fs.writeFileSync(text + ".mjs", "export function initialize(flag) { flag[0] = 1; }");
      var flag = new Uint8Array(new SharedArrayBuffer(1));
      Module.register(file(text + ".mjs"), { parentURL: file(script), data: flag });
      return same(flag[0], 1);
    },
    "child_process.execFile, as cwd": function (done) {
      childProcess.execFile("pwd", ["-P"], { cwd: file(folder) }, printsFolder(done));
    },
    "child_process.spawnSync, as cwd": function (done) {
      var result = childProcess.spawnSync("pwd", ["-P"], { cwd: file(folder) });
      printsFolder(done)(result.error, result.stdout);
    },
    "child_process.fork": function (done) {
      exitOf(childProcess.fork(file(script), [], { silent: true, execArgv: [] }), done);
    },
    Worker: function (done) {
      var threads = require("worker_threads");
      exitOf(new threads.Worker(file(script)), done);
    },
  };
}

function fetching(URL, Params, origin) {
  function post() {
    return { method: "POST", body: new Params({ a: "1 &" }) };
  }
  function echoed(response, check) {
    return response
      .then(function (answer) {
        return answer.json();
      })
      .then(check);
  }
  function isForm(request) {
    return same([request.type, request.body], FORM);
  }
  function holdsForm(message) {
    var type = message.headers.get("content-type");
    return message.text().then(function (body) {
      return isForm({ type: type, body: body });
    });
  }
  return {
    "http.get, to a server": function (done) {
      // Were the URL taken for options, these would still lead to our server, but not to the path.
      var url = new URL("/p?q", origin);
      ["host", "hostname", "port"].forEach(function (name) {
        var value = name === "port" ? url.port : url.hostname;
        Object.defineProperty(url, name, { value: value, enumerable: true });
      });
      var request = http.get(url, function (response) {
        response.on("data", function (data) {
          done(same(JSON.parse(data).url, "/p?q"));
        });
      });
      request.on("error", done);
    },
    "fetch, with a form": function () {
      return echoed(fetch(new URL(origin), post()), isForm);
    },
    "fetch, as the referrer": function () {
      var init = { referrer: new URL(origin) };
      return echoed(fetch(origin, init), function (request) {
        return same(request.referrer, origin + "/");
      });
    },
    Request: function () {
      return holdsForm(new Request(new URL(origin), post()));
    },
    Response: function () {
      return holdsForm(new Response(post().body));
    },
    "Response.redirect": function () {
      return same(Response.redirect(new URL(origin)).headers.get("location"), origin + "/");
    },
    WebSocket: function (done) {
      var socket = new WebSocket(new URL(origin.replace("http", "ws")));
      socket.onerror = function () {
        done(same(socket.url, origin.replace("http", "ws") + "/"));
      };
    },
  };
}

/** A check answers true, `{ wrong }` or an error, by its result, a promise or a callback. */
function runAll(checks, report) {
  var names = Object.keys(checks);
  var outcomes = {};
  (function next() {
    var name = names.shift();
    if (!name) return report(outcomes);
    function done(answer) {
      if (name in outcomes) return;
      if (answer instanceof Error) outcomes[name] = "throws";
      else outcomes[name] = answer === true ? "right" : "wrong: " + (answer && answer.wrong);
      clearTimeout(timer);
      setImmediate(next);
    }
    var timer = setTimeout(done, 30000, { wrong: "no answer" });
    try {
      var answer = checks[name](done);
      if (answer && answer.then) answer.then(done, done);
      else if (checks[name].length === 0) done(answer);
    } catch (error) {
      done(error);
    }
  })();
}

/** `classes` are those under test, and `origin` is a server that answers with what it was sent. */
module.exports = function (classes, origin, folder) {
  var URL = classes.URL;
  function file(name) {
    return new URL("file://" + name);
  }
  ownServers.push(origin.replace("http://", ""));
  confineSockets();

  var checks = {};
  [
    // The requests of Bun and Deno cannot be trusted to stop at a stubbed agent.
    process.versions.bun || process.versions.deno ? {} : requests(URL),
    conversions(URL, file, folder),
    files(URL, file, fs.realpathSync(folder)),
    fetching(URL, classes.URLSearchParams, origin),
  ].forEach(function (group) {
    for (var name in group) checks[name] = group[name];
  });
  runAll(checks, function (outcomes) {
    process.stdout.write(JSON.stringify(outcomes) + "\n", function () {
      process.exit(0);
    });
  });
};
