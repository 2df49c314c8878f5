// The setter steps of the attributes of https://url.spec.whatwg.org/#url-class. Each takes a URL and the
// new value, and gives the changed URL.
//
// A path, query or fragment that needs no change goes straight into the href, in half the time.

import { without } from "../infra/char.js";
import { throwIfUndecided } from "../infra/failure.js";
import { parseInto } from "../parser/basic-url-parser.js";
import { setThePassword, setTheUsername } from "../parser/credentials.js";
import { cannotHaveAUsernamePasswordPort, type ParsedURL } from "../parser/record.js";
import { hasOpaquePath, recordOf, type SerializedURL } from "../parser/serialized-url.js";
import { serialize } from "../parser/serializer.js";
import { isPlain, PLAIN_FRAGMENT, PLAIN_PATH, PLAIN_QUERY } from "../parser/shortcut/plain.js";
import { withFragment, withPath, withQuery } from "../parser/splice.js";
import { hostnameState, hostState, portState } from "../parser/states/authority.js";
import { pathStartState } from "../parser/states/path.js";
import { fragmentState, queryState } from "../parser/states/query-and-fragment.js";
import { schemeStartState } from "../parser/states/scheme.js";

export type Setter = (url: SerializedURL, input: string) => SerializedURL;

/** The steps may return the parser's failure, which a setter ignores. */
function edited(url: SerializedURL, steps: (record: ParsedURL) => unknown): SerializedURL {
  const record = recordOf(url);
  throwIfUndecided(steps(record));
  return serialize(record);
}

export const protocol: Setter = (url, input) =>
  edited(url, (record) => parseInto(record, `${input}:`, schemeStartState));

export const username: Setter = (url, input) =>
  edited(url, (record) => {
    if (!cannotHaveAUsernamePasswordPort(record)) setTheUsername(record, input);
  });

export const password: Setter = (url, input) =>
  edited(url, (record) => {
    if (!cannotHaveAUsernamePasswordPort(record)) setThePassword(record, input);
  });

export const host: Setter = (url, input) =>
  hasOpaquePath(url) ? url : edited(url, (record) => parseInto(record, input, hostState));

export const hostname: Setter = (url, input) =>
  hasOpaquePath(url) ? url : edited(url, (record) => parseInto(record, input, hostnameState));

export const port: Setter = (url, input) =>
  edited(url, (record) => {
    if (cannotHaveAUsernamePasswordPort(record)) return;
    if (input === "") record.port = null;
    else parseInto(record, input, portState);
  });

export const pathname: Setter = (url, input) => {
  if (hasOpaquePath(url)) return url;
  if (input[0] === "/" && isPlain(input, PLAIN_PATH)) return withPath(url, input);
  return edited(url, (record) => {
    record.path = "";
    parseInto(record, input, pathStartState);
  });
};

export const search: Setter = (url, input) => {
  if (input === "") return withQuery(url, null);
  const query = without("?", input);
  if (isPlain(query, PLAIN_QUERY)) return withQuery(url, query);
  return edited(url, (record) => {
    record.query = "";
    parseInto(record, query, queryState);
  });
};

export const hash: Setter = (url, input) => {
  if (input === "") return withFragment(url, null);
  const fragment = without("#", input);
  if (isPlain(fragment, PLAIN_FRAGMENT)) return withFragment(url, fragment);
  return edited(url, (record) => {
    record.fragment = "";
    parseInto(record, fragment, fragmentState);
  });
};
