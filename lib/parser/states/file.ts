import { parseHost } from "../../host/host.js";
import { observer } from "../../infra/observer.js";
import {
  authorityEnd,
  consumeSlash,
  consumeUpTo,
  current,
  endsPath,
  setScheme,
  type Machine,
  type Outcome,
} from "../machine.js";
import { shortenPath, startsWithDriveSegment, startsWithWindowsDriveLetter } from "../path.js";
import { pathStartState, pathState } from "./path.js";
import { toQueryOrFragment } from "./query-and-fragment.js";

/** https://url.spec.whatwg.org/#file-state */
export function fileState(m: Machine): Outcome {
  observer?.enter("file", m.pointer);
  const { url, base } = m;
  setScheme(m, "file");
  url.host = "";
  if (consumeSlash(m)) return fileSlashState(m);
  if (base?.scheme !== "file") return pathState(m);

  url.host = base.host;
  url.path = base.path;
  url.query = base.query;
  if (endsPath(current(m))) return toQueryOrFragment(m);
  url.query = null;
  if (startsWithWindowsDriveLetter(m.input, m.pointer)) {
    observer?.error("file-invalid-Windows-drive-letter", 0);
    url.path = "";
  } else {
    url.path = shortenPath(url.path, true);
  }
  return pathState(m);
}

/** https://url.spec.whatwg.org/#file-slash-state */
export function fileSlashState(m: Machine): Outcome {
  observer?.enter("file slash", m.pointer);
  const { url, base } = m;
  if (consumeSlash(m)) return fileHostState(m);
  if (base?.scheme === "file") {
    url.host = base.host;
    if (!startsWithWindowsDriveLetter(m.input, m.pointer) && startsWithDriveSegment(base.path))
      url.path += base.path.slice(0, "/C:".length);
  }
  return pathState(m);
}

/** https://url.spec.whatwg.org/#file-host-state */
export function fileHostState(m: Machine): Outcome {
  observer?.enter("file host", m.pointer);
  if (!m.override && startsWithWindowsDriveLetter(m.input, m.pointer)) {
    observer?.error("file-invalid-Windows-drive-letter-host", 0);
    // The path state takes over the buffer, by reading it again.
    return pathState(m);
  }
  const buffer = consumeUpTo(m, authorityEnd(m));
  const host = buffer === "" ? "" : parseHost(buffer, !m.isSpecial);
  if (typeof host !== "string") return host;
  m.url.host = host === "localhost" ? "" : host;
  if (!m.override) return pathStartState(m);
}
