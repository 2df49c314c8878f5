// The steps of the states that read the path, the query and the fragment.

import { appendSegment, countDots } from "../../parser/path.js";
import { C0_CONTROL, FRAGMENT, PATH, QUERY, SPECIAL_QUERY } from "./encoding.js";
import {
  consume,
  delimiter,
  DRIVE_LETTER,
  shapeOf,
  traceShortening,
  type Scene,
  type Tracers,
} from "./scene.js";

function pathState(scene: Scene): void {
  const { trace, here, rest, text, path } = scene;
  const isSpecial = trace.kind !== "non-special";
  trace.take(here, "a path", delimiter(rest[text.length]));
  if (text.includes("\\"))
    trace.take(
      here,
      isSpecial ? "a backslash in a special path" : "a backslash in a non-special path",
      /\.\\/.test(text) && "after a dot",
    );

  const segments = text.split(isSpecial ? /[/\\]/ : "/");
  let end = -1;
  for (const [i, segment] of segments.entries()) {
    end += segment.length + 1;
    const isLast = i === segments.length - 1;
    if (countDots(segment) > 0) traceDotSegment(scene, segment, isLast, rest[end]);
    else traceSegment(scene, segment, isLast);
    path.text = appendSegment(path.text, segment, isLast, trace.kind === "file");
  }
}

/**
 * https://url.spec.whatwg.org/#single-dot-path-segment
 * https://url.spec.whatwg.org/#double-dot-path-segment
 */
function traceDotSegment(scene: Scene, segment: string, isLast: boolean, next?: string): void {
  const { trace, here, path } = scene;
  const isDouble = countDots(segment) === 2;
  const place = isLast ? "last" : "not last";
  const after =
    path.text === ""
      ? "at the root"
      : path.text.endsWith("/")
        ? "after an empty one"
        : "after a segment";
  trace.take(
    here,
    isDouble ? "a double-dot segment" : "a single-dot segment",
    place,
    after,
    `${place}, ${after}`,
    delimiter(next),
    segment.toLowerCase(),
    segment.includes("%") && "encoded",
    segment.includes("E") && "uppercase",
  );
  if (isDouble) traceShortening(scene);
}

function traceSegment(scene: Scene, segment: string, isLast: boolean): void {
  const { trace, here, path } = scene;
  const place = isLast ? "last" : "not last";
  const isFirst = path.text === "";
  if (segment !== "")
    trace.take(here, "a segment", place, segment.length > 1 && "of several characters");
  if (DRIVE_LETTER.test(segment))
    trace.take(
      here,
      isFirst ? "a drive letter that starts a path" : "a drive letter later in a path",
      segment[1],
      place,
      segment[0] < "a" && "uppercase",
    );
  else if (isFirst && /^.[:|]/.test(segment))
    trace.take(
      here,
      "a segment that is nearly a drive letter",
      segment[1],
      segment.length > 2 && "longer",
    );
  else if (segment === "" && !isLast) trace.take(here, "an empty segment", isFirst && "first");
  else if (/\.|%2e/i.test(segment))
    trace.take(
      here,
      "a segment with a dot",
      /%2e/i.test(segment) && "encoded",
      /^(?:\.|%2e)/i.test(segment) && "first",
      segment === "..." && segment,
    );
  consume(scene, "{} in a path", segment, PATH);
  if (/%[0-9a-f]{2}/i.test(segment))
    trace.take(
      { ...here, mark: "encoding" },
      "a percent-encoded byte in a path",
      /%.?[a-f]/.test(segment) && "lowercase",
      /%2f/i.test(segment) && "a slash",
    );
}

export const PATH_STATES: Tracers = {
  path: pathState,

  "path start"({ trace, here, rest, before }) {
    const start = delimiter(rest[0]);
    const shape = before ? shapeOf(before) : [];
    if (rest === "") trace.take(here, "an empty path", ...shape);
    else
      trace.take(
        here,
        rest[0] === "/" ? 'a path that starts with "/"' : 'a path that starts with no "/"',
        start,
        ...shape,
      );
  },

  "opaque path"(scene) {
    const { trace, here, rest, text } = scene;
    const end = delimiter(rest[text.length]);
    trace.take(here, "an opaque path", end, /(?:^|\/)\.\.?(?:$|\/)/.test(text) && "dots");
    if (text.endsWith(" "))
      trace.take(
        { ...here, mark: "encoding" },
        "a space that ends an opaque path",
        end,
        text.endsWith("  ") && "two",
      );
    if (text.includes(" "))
      trace.take(
        here,
        "a space in an opaque path",
        / ./.test(text) && "inside",
        text.endsWith(" ") && "last",
      );
    consume(scene, "{} in an opaque path", text.replaceAll(" ", ""), C0_CONTROL);
  },

  query(scene) {
    const { trace, here, rest, text } = scene;
    trace.take(here, "a query", delimiter(rest[text.length]), text === "" ? "empty" : "not empty");
    const encoded = text.match(/%(?:2[356B]|3D)/g);
    if (encoded) trace.take(here, "a percent-encoded delimiter in a query", ...encoded);
    consume(scene, "{} in a query", text, trace.kind === "non-special" ? QUERY : SPECIAL_QUERY);
  },

  fragment(scene) {
    scene.trace.take(scene.here, "a fragment", scene.rest === "" ? "empty" : "not empty");
    consume(scene, "{} in a fragment", scene.rest, FRAGMENT);
  },
};
