// The entry `evergreen-url/globals`: types for the globals that the polyfill installs, for a project
// that has neither the DOM's types nor Node's. It is outside lib/, which is compiled with Node's.

/// <reference lib="es2015.iterable" />

import * as classes from "../dist/index.js";

declare global {
  /* eslint-disable @typescript-eslint/no-empty-object-type -- how a global class is declared */
  interface URL extends classes.URL {}
  var URL: typeof classes.URL;

  interface URLSearchParams extends classes.URLSearchParams {}
  var URLSearchParams: typeof classes.URLSearchParams;
}
