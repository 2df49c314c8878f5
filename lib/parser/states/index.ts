import type { Machine, Outcome } from "../machine.js";
import { authorityState, hostState, portState } from "./authority.js";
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

/** Where each state override starts, in the order of `State`. The host and hostname states are one. */
export const STATES: ((m: Machine) => Outcome)[] = [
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
  hostState,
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
