import { parseHost } from "../../host/host.js";
import { Char } from "../../infra/char.js";
import { observer } from "../../infra/observer.js";
import {
  at,
  authorityEnd,
  consumeSlash,
  current,
  endsAuthority,
  endsPath,
  State,
  type Machine,
  type Outcome,
} from "../machine.js";
import {
  inheritAuthority,
  inheritPath,
  inheritPathAndQuery,
  rewriteUpToAuthority,
  setHost,
  setScheme,
} from "../output.js";
import { shortenPath, startsWithDriveSegment, startsWithWindowsDriveLetter } from "../path.js";
import { pathOf, schemeOf, type SerializedURL } from "../serialized-url.js";
import { pathStartState, pathState } from "./path.js";
import { toQueryOrFragment } from "./query-and-fragment.js";

/** https://url.spec.whatwg.org/#file-state */
export function fileState(m: Machine): Outcome {
  observer?.enter(State.File, m.pointer);
  setScheme(m, "file", true);
  // An href gets its empty host only once it is known that no other comes.
  if (m.url) m.url.host = "";
  const c = current(m);
  if (consumeSlash(m, c)) return fileSlashState(m);
  const base = fileBase(m);
  if (!base) return toPathWithEmptyHost(m);

  inheritAuthority(m, base);
  if (endsPath(c)) {
    inheritPathAndQuery(m, base);
    return toQueryOrFragment(m, c);
  }
  inheritPath(m, base);
  if (startsWithWindowsDriveLetter(m.input, m.pointer)) {
    observer?.error("file-invalid-Windows-drive-letter", 0);
    m.path = "";
  } else {
    m.path = shortenPath(m.path, true);
  }
  return pathState(m);
}

/** https://url.spec.whatwg.org/#file-slash-state */
export function fileSlashState(m: Machine): Outcome {
  observer?.enter(State.FileSlash, m.pointer);
  const c = current(m);
  if (consumeSlash(m, c)) {
    const isAsWritten =
      m.pointer === "file://".length && c === Char.Solidus && at(m, m.pointer - 2) === c;
    if (!isAsWritten) rewriteUpToAuthority(m);
    return fileHostState(m);
  }
  const base = fileBase(m);
  if (!base) return toPathWithEmptyHost(m);

  inheritAuthority(m, base);
  const path = pathOf(base);
  if (!startsWithWindowsDriveLetter(m.input, m.pointer) && startsWithDriveSegment(path))
    m.path += path.slice(0, 3);
  return pathState(m);
}

/** https://url.spec.whatwg.org/#file-host-state */
export function fileHostState(m: Machine): Outcome {
  observer?.enter(State.FileHost, m.pointer);
  const { input, pointer } = m;
  if (endsAuthority(m, current(m))) {
    setHost(m, pointer);
  } else if (!m.override && startsWithWindowsDriveLetter(input, pointer)) {
    observer?.error("file-invalid-Windows-drive-letter-host", 0);
    // The path state takes over the buffer, by reading it again.
    return toPathWithEmptyHost(m);
  } else {
    const end = authorityEnd(m, pointer);
    const host = parseHost(input.slice(pointer, end), !m.isSpecial);
    if (typeof host !== "string") return host;
    setHost(m, end, host === "localhost" ? "" : host);
  }
  if (!m.override) return pathStartState(m);
}

function fileBase({ base }: Machine): SerializedURL | null {
  return base && schemeOf(base) === "file" ? base : null;
}

function toPathWithEmptyHost(m: Machine): Outcome {
  if (!m.url) {
    rewriteUpToAuthority(m);
    setHost(m, m.pointer);
  }
  return pathState(m);
}
