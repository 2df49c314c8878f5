// Finds where each value of a template stands, by cutting the template's own text as the parser would.
// No value can move those cuts, since each is encoded and none may leave its piece empty.

import { refuse } from "./errors.js";

export const enum Place {
  Base,
  Credentials,
  Host,
  Port,
  OpaquePath,
  Path,
  // A URL object is a value from here on.
  Query,
  Fragment,
}

/**
 * The place of one value. A piece is a label of the host, a segment, a parameter, or else a whole
 * component.
 *
 *     /files/v${a}-${b}.json/raw      a: before "v", after null     b: before "-", after ".json"
 */
export interface Hole {
  readonly place: Place;
  /** The text back to the previous value, or to the start of the piece if this is its first. */
  readonly before: string;
  /** The text up to the end of the piece, or null if another value comes first. */
  readonly after: string | null;
  /** What to write after the value: all the text up to the next. */
  readonly next: string;
}

/** What follows such a scheme is a program, a document or another URL. */
export const UNSAFE_SCHEME = /^(?:blob|data|javascript|vbscript):/;

/** For a pattern to match. Under the flag `i`, goja and njs would take the Kelvin sign for a "k". */
export function lowercased(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** The parser drops tabs from the text, so in an outline one can stand for each value. */
const VALUE = "\t";

/**
 * The labels before a domain, which is two labels, or one under which nobody can register a name. The
 * host must not end in a number, as an address does. It must be ASCII, since IDNA may rewrite or refuse
 * a label for what stands beside it.
 */
const SUBDOMAINS =
  /^[\t\w.-]*(?=\.(?:[\w-]+\.[a-z][\w-]*|example|internal|invalid|local(?:host)?|test)\.?(?![^:/?#]))/;

export function findHoles(texts: readonly string[]): Hole[] {
  const holes: Hole[] = [];
  let rest = texts
    .map((text) => text.replace(/[\t\n\r]/g, ""))
    .join(VALUE)
    .replace(/^[\x00-\x08\x0b- ]+|[\x00-\x08\x0b- ]+$/g, "");

  /** Cuts what `start` matches, in either case, from the outline. It may match nothing. */
  function take(start: RegExp): string {
    const taken = rest.slice(0, (start.exec(lowercased(rest)) || [""])[0].length);
    rest = rest.slice(taken.length);
    return taken;
  }

  function refuseIn(text: string, reason: string): void {
    if (/\t/.test(text)) refuse(holes.length + 1, reason);
  }

  function add(place: Place, pieces: string[]): void {
    for (const piece of pieces) {
      const around = piece.split(VALUE);
      for (let i = 1; i < around.length; i++) {
        const before = around[i - 1];
        if (/%[\da-f]?$/i.test(before)) refuse(holes.length + 1, 'follows a stray "%"');
        const after = i + 1 < around.length ? null : around[i];
        holes.push({ place, before, after, next: texts[holes.length + 1] });
      }
    }
  }

  function addAuthority(): void {
    add(Place.Credentials, [take(/^[^/?#]*@/)]);
    add(Place.Host, take(SUBDOMAINS).split("."));
    refuseIn(take(/^(?:\[[^/?#]*\])?[^:/?#]*/), "is in the host, but not under an ASCII domain");
    add(Place.Port, [take(/^[^/?#]*/).slice(1)]);
  }

  const scheme = take(/^[a-z][a-z\d\t+.-]*:/);
  refuseIn(scheme, "is in the scheme");
  const protocol = lowercased(scheme);
  if (UNSAFE_SCHEME.test(protocol)) refuseIn(rest, `is in a ${scheme} URL`);
  // With no scheme of its own, a template is read as on an http(s) page.
  const isWeb = /^(?:https?:|wss?:|ftp:|)$/.test(protocol);
  const isSpecial = isWeb || protocol === "file:";
  if (isSpecial) rest = rest.replace(/\\/g, "/");
  const pathPlace = isSpecial || rest[0] === "/" ? Place.Path : Place.OpaquePath;

  if (!scheme && take(/^\t/)) {
    // The slash that joins a base to the rest is written with the base.
    const after = /^[^?#]/.test(rest) ? "/" : "";
    holes.push({ place: Place.Base, before: "", after, next: texts[1].replace(/^[\t\n\r/]+/, "") });
  } else if (/^\/\//.test(rest) || (isWeb && scheme)) {
    take(isWeb ? /^\/+/ : /^\/\//);
    addAuthority();
  }
  refuseIn(take(/^[^?#]*\/(?:\.|%2e){2}(?![^/?#])/), 'is in the path before a ".."');
  add(pathPlace, take(/^[^?#]*/).split("/"));
  add(
    Place.Query,
    take(/^[^#]*/)
      .slice(1)
      .split("&"),
  );
  add(Place.Fragment, [rest]);
  return holes;
}
