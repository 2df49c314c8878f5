// Node's APIs tell a URL from other arguments in ways that have changed over the years. One that is
// not recognized is often taken for options, and then `https.get(url)` goes to localhost.
//
//     Release   http, https         fs and the rest     url.format
//     0.10-6    take no URL         take no URL         takes no URL       early.ts
//     8-10      a private symbol    a private symbol    a private symbol   symbols.ts
//     12-16     a private symbol    its shape           a private symbol   symbols.ts
//     18        an own symbol       an own symbol       instanceof         symbols.ts, instances.ts
//     20-       its shape           its shape           instanceof         instances.ts

import { URL, URLSearchParams } from "../../lib/classes/index.js";
import { adoptInstances, replacedBy } from "../bridges/classes.js";
import { attempt, read, type Host } from "../host.js";
import { bridgeBun } from "./bun.js";
import { bridgeEarlyNode } from "./early.js";
import { inherit, passForInstances } from "./instances.js";
import { nodeModule, nodeRelease } from "./runtime.js";
import { lendSymbols } from "./symbols.js";

/** Makes Node's own APIs take our URLs. The classes are the globals from before the install. */
export function introduceToNode(
  host: Host,
  HostURL: Host | undefined,
  HostParams: Host | undefined,
): void {
  const release = nodeRelease(host);
  const isInstalled = read(host, "URL") === URL;
  if (isNaN(release) || (release >= 20 && !isInstalled)) return;

  // Globals that had to be replaced may have been missing, as on Node 8, or an earlier polyfill's.
  const classes = isInstalled ? nodeModule(host, "url") : undefined;
  const { URL: NodeURL, URLSearchParams: NodeParams } = classes || {
    URL: earliest(HostURL),
    URLSearchParams: earliest(HostParams),
  };

  if (release < 7) bridgeEarlyNode(host);
  // This changes only our class, which a program can import even where Node's stays the global.
  else if (release < 20) attempt(() => lendSymbols(NodeURL));

  if (!isInstalled || !NodeURL) return;
  adoptInstances(URL, NodeURL);
  adoptInstances(URLSearchParams, NodeParams);
  attempt(() => passForInstances(NodeURL, NodeParams));
  if (release >= 24) {
    inherit(URL, HostURL);
    inherit(URLSearchParams, HostParams);
  }
  if (host.process.versions.bun) bridgeBun(host, earliest(HostURL));
}

/** The class itself, unless a copy of this package has put it in place of another. */
function earliest(hostClass: Host | undefined): Host | undefined {
  return read(replacedBy(hostClass)[0], "constructor") || hostClass;
}
