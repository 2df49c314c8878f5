import { URL, URLSearchParams } from "../lib/lite.js";
import { bridgeSendBeacon } from "./bridges/beacon.js";
import { adoptInstances, adoptObjectURLs } from "./bridges/classes.js";
import { bridgeFetch } from "./bridges/fetch.js";
import { requestKnows } from "./bridges/wrap.js";
import { bridgeXMLHttpRequest } from "./bridges/xhr.js";
import { attempt, canDefine, define, read, type Host } from "./host.js";

/** Puts both of our classes in place of the host's, and keeps the host's own APIs working. */
export function replace(host: Host): void {
  for (const name of ["URL", "URLSearchParams"]) {
    if (!canDefine(host, name)) {
      throw new TypeError(
        `evergreen-url cannot install ${name}: the global object is frozen, or the property is read-only. ` +
          "Install before freezing, or import the classes instead",
      );
    }
  }

  const HostURL = read(host, "URL");
  const HostParams = read(host, "URLSearchParams");
  define(host, "URL", URL, false);
  define(host, "URLSearchParams", URLSearchParams, false);

  if (HostURL !== URL) {
    adoptObjectURLs(HostURL || read(host, "webkitURL"));
    adoptInstances(URL, HostURL);
  }
  if (HostParams === URLSearchParams) return;
  adoptInstances(URLSearchParams, HostParams);

  // Only now may `Request` be touched: Node binds it to the classes that are global at that moment.
  const knowsHostParams = requestKnows(host, HostParams);
  const hostParamsExist = !!attempt(() => new HostParams("a=1"));
  if (!requestKnows(host, URLSearchParams) || (hostParamsExist && !knowsHostParams))
    bridgeFetch(host);
  bridgeXMLHttpRequest(host);
  // An old native class may spoil the text that we hand it.
  const isFaithful = attempt(() => String(new HostParams("a=%2B+%26")) === "a=%2B+%26");
  bridgeSendBeacon(host, knowsHostParams && isFaithful && HostParams);
}
