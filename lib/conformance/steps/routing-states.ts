// The steps of the states that read the scheme and the slashes, and decide what comes from the base.

import { serializePath } from "../../index.js";
import { shortenPath } from "../../parser/path.js";
import {
  delimiter,
  DRIVE_LETTER,
  halfDrive,
  kindOf,
  shapeOf,
  traceShortening,
  startsWithDrive,
  type Scene,
  type Tracers,
} from "./scene.js";
import { algorithm, nameOf, oddCharacters, type Trace } from "./step.js";

const SPECIAL = algorithm("https://url.spec.whatwg.org/#special-scheme");

/** The parser treats these as it does any other, but they tempt an implementation not to. */
export const FAMILIAR_SCHEMES = [
  "about",
  "blob",
  "constructor",
  "data",
  "gopher",
  "javascript",
  "mailto",
];

const slashesOf = (rest: string): string => `at "${/^[/\\]{0,3}/.exec(rest)![0]}"`;

function schemeState({ trace, here, rest, next, base, before, after: url }: Scene): void {
  const [written] = /^[a-z0-9+.-]*/i.exec(rest)!;
  if (!rest.includes(":"))
    return trace.take(
      { ...here, isFallback: true },
      "input that starts like a scheme but has no colon",
    );
  if (rest[written.length] !== ":")
    return trace.take(here, "{} in a scheme", nameOf(rest[written.length]));
  const scheme = written.toLowerCase();
  trace.take(
    here,
    "a scheme",
    /\d/.test(scheme) && "a digit",
    ...oddCharacters(scheme).map(nameOf),
  );
  if (scheme !== written)
    trace.take(here, "uppercase in a scheme", /^.+[A-Z]/.test(written) && "after the first letter");
  if (!before) {
    const after = slashesOf(rest.slice(written.length + 1));
    const against = !base
      ? "with no base"
      : base.scheme === scheme
        ? "as the base's"
        : `against a ${kindOf(base.scheme)} base`;
    return trace.take(
      { ...here, isFallback: true },
      `a scheme that leads to the ${next} state`,
      after,
      against,
      base?.scheme === scheme && base.host !== null && "as that of a base with a host",
    );
  }

  const [from, to] = [kindOf(before.scheme), kindOf(scheme)];
  if ((from === "non-special") !== (to === "non-special"))
    trace.take(here, "a change between a special scheme and another", `to ${to}`);
  else if (to === "file" && (before.username || before.password || before.port !== null))
    trace.take(
      here,
      "a change to file of a URL with credentials or a port",
      ...shapeOf(before).slice(0, 4),
    );
  else if (from === "file" && before.host === "")
    trace.take(here, "a change of scheme of a file URL with no host", `to ${to}`);
  else if (url.port !== before.port)
    trace.take(here, "a change to a scheme whose default port the URL has");
  else trace.take(here, "a change of scheme", `to ${to}`, ...shapeOf(before));
  traceScheme(trace, scheme);
}

export function traceScheme(trace: Trace, scheme: string): void {
  if (kindOf(scheme) !== "non-special") trace.take(SPECIAL, "the special scheme {}", scheme);
  else if (FAMILIAR_SCHEMES.includes(scheme))
    trace.take(SPECIAL, "the non-special scheme {}", scheme);
}

/** What the relative state and the file state do with input that starts with no slash. */
function inherit(scene: Scene, name: string): void {
  const { trace, here, rest, base, path } = scene;
  const shape = shapeOf(base!);
  trace.take(here, `a reference that keeps the authority of a ${name} base`, ...shape);
  if (rest === "") return trace.take(here, `an empty reference against a ${name} base`, ...shape);
  if (rest[0] === "?") return trace.take(here, `a query alone against a ${name} base`, ...shape);
  if (rest[0] === "#") return trace.take(here, `a fragment alone against a ${name} base`, ...shape);

  trace.take(here, `a relative path against a ${name} base`, delimiter(rest[0]), ...shape);
  if (name === "file" && startsWithDrive(scene))
    return trace.take(here, "a drive letter against a file base", ...shape);
  path.text = serializePath(base!);
  traceShortening(scene);
  path.text = shortenPath(path.text, name === "file");
}

export const ROUTING_STATES: Tracers = {
  "scheme start"({ trace, here, rest, next }) {
    if (next === "scheme")
      trace.take(here, "input that starts with a letter", /^[A-Z]/.test(rest) && "uppercase");
    else if (/^.[a-z0-9+.-]*:/iu.test(rest))
      trace.take(
        here,
        "a scheme that starts with {}",
        /^\d/.test(rest) ? "a digit" : nameOf(rest[0]),
      );
    else trace.take(here, "input that starts with no letter");
    if (/^[^a-z][a-z]+:/i.test(rest)) trace.take(here, "a stray character before a scheme");
  },

  scheme: schemeState,

  "no scheme"({ trace, here, rest, base }) {
    const start = delimiter(rest[0]);
    if (!base) trace.take(here, "input with neither a scheme nor a base", start);
    else if (typeof base.path !== "string") trace.take(here, "input with no scheme");
    else if (rest[0] === "#")
      trace.take(here, "a fragment alone against an opaque path", ...shapeOf(base));
    else trace.take(here, "a reference against an opaque path", start);
  },

  "special relative or authority"({ trace, here, rest, next }) {
    const phrase =
      next === "relative"
        ? 'the scheme of the base with no "//"'
        : 'the scheme of the base with "//"';
    trace.take(here, phrase, slashesOf(rest));
  },

  "path or authority"({ trace, here, rest, next }) {
    const phrase =
      next === "path" ? 'a non-special scheme with one "/"' : 'a non-special scheme with "//"';
    trace.take(here, phrase, delimiter(rest[0]));
  },

  relative(scene) {
    if (scene.next !== "relative slash") inherit(scene, "non-file");
    else
      scene.trace.take(
        scene.here,
        "a reference that starts with a slash",
        delimiter(scene.rest[0]),
      );
  },

  "relative slash"({ trace, here, rest, next, base }) {
    if (next === "path")
      trace.take(
        here,
        "a path from the root against a base",
        delimiter(rest[0]),
        ...shapeOf(base!),
      );
    else
      trace.take(
        here,
        "a reference that starts with two slashes",
        delimiter(rest[0]),
        slashesOf(rest),
      );
  },

  "special authority slashes"({ trace, here, rest }) {
    const phrase = rest.startsWith("//")
      ? 'a special scheme with "//"'
      : 'a special scheme with no "//"';
    trace.take(here, phrase, slashesOf(rest));
  },

  "special authority ignore slashes"({ trace, here, rest, next }) {
    if (next !== "authority")
      trace.take(
        here,
        "a spare slash before the authority",
        delimiter(rest[0]),
        /^[/\\]{2}/.test(rest) && "several",
      );
  },

  file(scene) {
    const { trace, here, rest, next, base } = scene;
    if (next === "file slash")
      trace.take(here, "a file URL that starts with a slash", delimiter(rest[0]));
    else if (base?.scheme === "file") inherit(scene, "file");
    else
      trace.take(
        here,
        "a file URL with no slash",
        delimiter(rest[0]),
        base !== null && "with another base",
      );
  },

  "file slash"(scene) {
    const { trace, here, rest, next, base, path } = scene;
    if (next === "file host")
      return trace.take(here, "a file URL with two slashes", delimiter(rest[0]));
    if (base?.scheme !== "file")
      return trace.take(here, "a file URL with one slash", base !== null && "with another base");
    trace.take(
      here,
      "a path from the root against a file base",
      halfDrive(base.path[0]),
      ...shapeOf(base),
    );
    if (startsWithDrive(scene))
      trace.take(here, "a slash and a drive letter against a file base", ...shapeOf(base));
    else if (DRIVE_LETTER.test(base.path[0])) {
      trace.take(here, "a path from the root against a base with a drive letter");
      path.text = `/${base.path[0]}`;
    }
  },
};
