import { parseHost } from "../../host/host.js";
import { Failure } from "../../infra/failure.js";
import { observer } from "../../infra/observer.js";
import { consumeSlash, State, toQueryOrFragment, type Machine, type Next } from "../machine.js";
import {
  isWindowsDriveLetter,
  shortenPath,
  startsWithDriveSegment,
  startsWithWindowsDriveLetter,
} from "../path.js";
import { authorityEnd } from "./authority.js";

/** https://url.spec.whatwg.org/#file-state */
export function fileState(m: Machine): State {
  const { url, base } = m;
  url.scheme = "file";
  url.host = "";
  m.isSpecial = true;
  if (consumeSlash(m)) return State.FileSlash;
  if (!base || base.scheme !== "file") return State.Path;

  url.host = base.host;
  url.path = base.path;
  url.query = base.query;
  if (m.pointer === m.pathEnd) return toQueryOrFragment(m);
  url.query = null;
  if (startsWithWindowsDriveLetter(m.input, m.pointer)) {
    observer?.error("file-invalid-Windows-drive-letter", 0);
    url.path = "";
  } else {
    shortenPath(url);
  }
  return State.Path;
}

/** https://url.spec.whatwg.org/#file-slash-state */
export function fileSlashState(m: Machine): State {
  const { url, base } = m;
  if (consumeSlash(m)) return State.FileHost;
  if (base && base.scheme === "file") {
    url.host = base.host;
    if (!startsWithWindowsDriveLetter(m.input, m.pointer) && startsWithDriveSegment(base.path)) {
      url.path += base.path.slice(0, 3);
    }
  }
  return State.Path;
}

/** https://url.spec.whatwg.org/#file-host-state */
export function fileHostState(m: Machine): Next {
  const buffer = m.input.slice(m.pointer, authorityEnd(m));
  if (!m.override && isWindowsDriveLetter(buffer)) {
    observer?.error("file-invalid-Windows-drive-letter-host", 0);
    // The path state takes over the buffer, by reading it again.
    return State.Path;
  }
  const host = buffer && parseHost(buffer, !m.isSpecial);
  if (host instanceof Failure) return host;
  m.url.host = host === "localhost" ? "" : host;
  m.pointer += buffer.length;
  return m.override ? State.None : State.PathStart;
}
