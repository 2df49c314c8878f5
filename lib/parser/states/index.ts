import type { StateName } from "../../infra/state-name.js";
import type { StateSteps } from "../machine.js";
import { authorityState, hostnameState, hostState, portState } from "./authority.js";
import { fileHostState, fileSlashState, fileState } from "./file.js";
import { opaquePathState, pathStartState, pathState } from "./path.js";
import { fragmentState, queryState } from "./query-and-fragment.js";
import {
  pathOrAuthorityState,
  relativeSlashState,
  relativeState,
  specialAuthorityIgnoreSlashesState,
  specialAuthoritySlashesState,
  specialRelativeOrAuthorityState,
} from "./relative.js";
import { noSchemeState, schemeStartState, schemeState } from "./scheme.js";

export const STATES: Record<StateName, StateSteps> = {
  "scheme start": schemeStartState,
  scheme: schemeState,
  "no scheme": noSchemeState,
  "special relative or authority": specialRelativeOrAuthorityState,
  "path or authority": pathOrAuthorityState,
  relative: relativeState,
  "relative slash": relativeSlashState,
  "special authority slashes": specialAuthoritySlashesState,
  "special authority ignore slashes": specialAuthorityIgnoreSlashesState,
  authority: authorityState,
  host: hostState,
  hostname: hostnameState,
  port: portState,
  file: fileState,
  "file slash": fileSlashState,
  "file host": fileHostState,
  "path start": pathStartState,
  path: pathState,
  "opaque path": opaquePathState,
  query: queryState,
  fragment: fragmentState,
};
