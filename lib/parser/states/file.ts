import { parseHost } from "../../host/host.js";
import { observer } from "../../infra/observer.js";
import {
  consumeSlash,
  current,
  endsAuthority,
  endsPath,
  State,
  type Machine,
  type Next,
} from "../machine.js";
import {
  inheritAuthority,
  inheritPath,
  inheritPathAndQuery,
  setHost,
  setScheme,
  startAuthority,
  toQueryOrFragment,
} from "../output.js";
import { shortenPath, startsWithDriveSegment, startsWithWindowsDriveLetter } from "../path.js";
import { pathOf, schemeOf, type SerializedURL } from "../serialized-url.js";
import { authorityEnd } from "./authority.js";

/** https://url.spec.whatwg.org/#file-state */
export function fileState(m: Machine): State {
  if (m.scheme !== "file") setScheme(m, "file", false);
  // An href gets its empty host only once it is known that no other comes.
  if (m.url) m.url.host = "";
  if (consumeSlash(m)) return State.FileSlash;
  const base = fileBase(m);
  if (!base) return toPathWithEmptyHost(m);

  inheritAuthority(m, base);
  if (endsPath(current(m))) {
    inheritPathAndQuery(m, base);
    return toQueryOrFragment(m);
  }
  inheritPath(m, base);
  if (startsWithWindowsDriveLetter(m.input, m.pointer)) {
    observer?.error("file-invalid-Windows-drive-letter", 0);
    m.path = "";
  } else {
    m.path = shortenPath(m.path, true);
  }
  return State.Path;
}

/** https://url.spec.whatwg.org/#file-slash-state */
export function fileSlashState(m: Machine): State {
  if (consumeSlash(m)) return State.FileHost;
  const base = fileBase(m);
  if (!base) return toPathWithEmptyHost(m);

  inheritAuthority(m, base);
  const path = pathOf(base);
  if (!startsWithWindowsDriveLetter(m.input, m.pointer) && startsWithDriveSegment(path))
    m.path += path.slice(0, 3);
  return State.Path;
}

/** https://url.spec.whatwg.org/#file-host-state */
export function fileHostState(m: Machine): Next {
  const { input, pointer } = m;
  const end = endsAuthority(m, current(m)) ? pointer : authorityEnd(m);
  if (!m.override && end > pointer && startsWithWindowsDriveLetter(input, pointer)) {
    observer?.error("file-invalid-Windows-drive-letter-host", 0);
    // The path state takes over the buffer, by reading it again.
    return toPathWithEmptyHost(m);
  }
  const host = end > pointer ? parseHost(input.slice(pointer, end), !m.isSpecial) : "";
  if (typeof host !== "string") return host;
  startAuthority(m);
  setHost(m, end, host === "localhost" ? "" : host);
  return m.override ? State.None : State.PathStart;
}

function fileBase({ base }: Machine): SerializedURL | null {
  return base && schemeOf(base) === "file" ? base : null;
}

function toPathWithEmptyHost(m: Machine): State {
  if (!m.url) {
    startAuthority(m);
    setHost(m, m.pointer);
  }
  return State.Path;
}
