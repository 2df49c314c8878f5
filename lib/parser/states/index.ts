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

/** Every state, in the order of `State`. */
export const STATES: StateSteps[] = [
  schemeStartState,
  schemeState,
  noSchemeState,
  specialRelativeOrAuthorityState,
  pathOrAuthorityState,
  relativeState,
  relativeSlashState,
  specialAuthoritySlashesState,
  specialAuthorityIgnoreSlashesState,
  authorityState,
  hostState,
  hostnameState,
  portState,
  fileState,
  fileSlashState,
  fileHostState,
  pathStartState,
  pathState,
  opaquePathState,
  queryState,
  fragmentState,
];
