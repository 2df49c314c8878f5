// Replaces Node's classes, then uses the APIs that take or make them. It runs in a new process.

exports.useHostAPIs = async function ({ origin, requestFirst }) {
  const { readFileSync } = require("node:fs");
  const { get } = require("node:http");
  const { json } = require("node:stream/consumers");
  const url = require("node:url");

  if (requestFirst) new Request(origin);
  require("evergreen-url/polyfill").install({ force: true });

  const post = (body, headers) => ({ method: "POST", body, headers });
  const contentOf = async (message) => [message.headers.get("content-type"), await message.text()];
  const sent = async (...args) => {
    const { type, body } = await (await fetch(...args)).json();
    return [type, body];
  };
  const form = () => new URLSearchParams("a=1");
  class MyRequest extends Request {}
  class MyURL extends URL {}

  const blobURL = URL.createObjectURL(new Blob(["blob"]));
  const blob = await (await fetch(blobURL)).text();
  URL.revokeObjectURL(blobURL);

  return {
    replaced: URL === require("evergreen-url").URL,
    forms: [
      await contentOf(new Request(new URL(origin), post(form()))),
      await contentOf(new MyRequest(origin, post(form()))),
      await contentOf(new Response(form())),
      await sent(new URL(origin), post(form())),
      await sent(new Request(origin, post(form()))),
      await sent(origin, post(new url.URLSearchParams("a=1"))),
    ],
    typedForms: [
      await sent(origin, post(form(), [["Content-Type", "x/y"]])),
      await sent(new Request(origin, { headers: { "content-type": "x/y" } }), post(form())),
      await contentOf(new Response(form(), { headers: { "content-type": "x/y" } })),
    ],
    badHeaders: await fetch(origin, post(form(), { "": "" })).catch((error) => error.name),
    classes: [
      new MyRequest(origin) instanceof MyRequest,
      (await fetch(origin)) instanceof Response,
      Response.json(1).constructor === Response,
      Request.name,
    ],
    blob: [blob, require("node:buffer").resolveObjectURL(blobURL) === undefined],
    file: JSON.parse(readFileSync(new URL(url.pathToFileURL("package.json").href), "utf8")).name,
    http: (
      await json(
        await new Promise((resolve) => get(new URL(`${origin}/p?q`), { agent: false }, resolve))
      )
    ).url,
    instances: [
      url.pathToFileURL(".") instanceof URL,
      url.pathToFileURL(".").searchParams instanceof URLSearchParams,
      url.pathToFileURL(".") instanceof MyURL,
    ],
  };
};

exports.expectedOfHostAPIs = {
  replaced: true,
  forms: Array(6).fill(["application/x-www-form-urlencoded;charset=UTF-8", "a=1"]),
  typedForms: Array(3).fill(["x/y", "a=1"]),
  badHeaders: "TypeError",
  classes: [true, true, true, "Request"],
  blob: ["blob", true],
  file: "evergreen-url",
  http: "/p?q",
  instances: [true, true, false],
};
