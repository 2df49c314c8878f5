import { serializeHost } from "../host/host.js";
import { includesCredentials, type ParsedURL } from "./record.js";

/** https://url.spec.whatwg.org/#concept-url-serializer */
export function serialize(url: ParsedURL): string {
  let output = url.scheme;
  if (url.host !== null) {
    output += "://";
    if (includesCredentials(url)) {
      output += url.password === "" ? `${url.username}@` : `${url.username}:${url.password}@`;
    }
    output += serializeHost(url.host);
    if (url.port !== null) output += `:${url.port}`;
  } else {
    // "/." keeps a path that starts with an empty segment from being read back as a host.
    output += !url.hasOpaquePath && url.path.slice(0, 2) === "//" ? ":/." : ":";
  }
  output += url.path;
  if (url.query !== null) output += `?${url.query}`;
  if (url.fragment !== null) output += `#${url.fragment}`;
  return output;
}
