// Node 6 and earlier take no URL objects, and several of their functions do not say so.

import { URL } from "../../lib/classes/index.js";
import { isURL } from "../bridges/recognize.js";
import { read, type Host } from "../host.js";
import { editArguments, wrap, type Arguments } from "../wrap.js";
import { nodeModule } from "./runtime.js";

export function bridgeEarlyNode(host: Host): void {
  function editAll(from: string, names: string, edit: (args: Arguments) => void): void {
    for (const name of names.split(" ")) editArguments(nodeModule(host, from), name, edit);
  }

  function convertURL(args: Arguments): void {
    if (isURL(host, args[0])) args[0] = toRequestOptions(host, args[0]);
  }

  function refuseURLs(args: Arguments): void {
    if (args.some((arg) => isURL(host, arg) || isURL(host, read(arg, "cwd"))))
      throw new TypeError("This release of Node takes a path here, not a URL");
  }

  editAll("http", "request get ClientRequest", convertURL);
  editAll("https", "request get", convertURL);
  // The rest of `fs` throws by itself. These would answer that the file is not there.
  editAll("fs", "exists existsSync", refuseURLs);
  // These would run the program in the wrong folder.
  editAll("child_process", "exec execFile execFileSync execSync fork spawn spawnSync", refuseURLs);
  wrap(
    nodeModule(host, "url"),
    "format",
    (original) =>
      function (...args) {
        return isURL(host, args[0]) ? format(args[0], args[1]) : original.apply(this, args);
      },
  );
}

/** What later releases make of a URL in `http.request`. */
function toRequestOptions(host: Host, url: URL): Host {
  const options: Host = {};
  // A caller may have put options on the URL itself.
  for (const name of Object.keys(url)) options[name] = (url as Host)[name];
  options.protocol = url.protocol;
  options.hostname = url.hostname.replace(/^\[|\]$/g, "");
  options.path = url.pathname + url.search;
  if (url.port) options.port = Number(url.port);
  if (url.username || url.password)
    options.auth = nodeModule(host, "querystring")!.unescape(`${url.username}:${url.password}`);
  return options;
}

/** The href, less the parts that `options` turns off. */
function format(url: URL, options: Host | undefined): string {
  const { auth = true, search = true, fragment = true, unicode } = options || {};
  if (unicode) throw new TypeError("This release of Node has no `unicode` option");
  const copy = new URL(url.href);
  if (!auth) copy.username = copy.password = "";
  if (!search) copy.search = "";
  if (!fragment) copy.hash = "";
  return copy.href;
}
