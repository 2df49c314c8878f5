import { URL, URLSearchParams } from "../lib/classes/index.js";
import { bridgeSendBeacon } from "./bridges/beacon.js";
import { adoptInstances, adoptObjectURLs } from "./bridges/classes.js";
import { bridgeFetch } from "./bridges/fetch.js";
import { fetchKnows, typedBodies, type KnowsForms } from "./bridges/forms.js";
import { adoptOrigins } from "./bridges/origins.js";
import { bridgeXMLHttpRequest } from "./bridges/xhr.js";
import { attempt, canDefine, define, read, type Host } from "./host.js";
import { fetchWillKnowOurs } from "./node/fetch.js";

/** Puts both of our classes in place of the host's, and keeps the host's own APIs working. */
export function replace(host: Host, HostURL: Host[string], HostParams: Host[string]): void {
  for (const name of ["URL", "URLSearchParams"]) {
    if (!canDefine(host, name)) {
      throw new TypeError(
        `evergreen-url cannot install ${name}: the global object is frozen, or another polyfill has ` +
          "made the property read-only. Install before that happens, or import the classes instead",
      );
    }
  }

  define(host, "URL", URL, false);
  define(host, "URLSearchParams", URLSearchParams, false);

  if (HostURL !== URL) {
    adoptObjectURLs(HostURL || read(host, "webkitURL"));
    adoptInstances(URL, HostURL);
    adoptOrigins(host, HostURL);
  }
  if (HostParams === URLSearchParams) return;
  adoptInstances(URLSearchParams, HostParams);

  // Only now may `Request` be touched: Node binds it to the classes that are global at that moment.
  const knows: KnowsForms = fetchWillKnowOurs(host) ? () => true : (P) => fetchKnows(host, P);
  const toTypedBody = typedBodies(host, HostParams, knows);
  const hostParamsExist = !!attempt(() => new HostParams("a=1"));
  if (!knows(URLSearchParams) || (hostParamsExist && !knows(HostParams))) bridgeFetch(host);
  bridgeXMLHttpRequest(host, toTypedBody);
  bridgeSendBeacon(host, toTypedBody);
}
