// https://urlpattern.spec.whatwg.org/#converting-part-lists-to-pattern-strings

import { charAt, isASCIIDigit } from "../../infra/char.js";
import { isValidNameCodePoint } from "./names.js";
import { Modifier, PartType, type Options, type Part } from "./parts.js";

/** https://urlpattern.spec.whatwg.org/#escape-a-pattern-string */
export function escapePatternString(input: string): string {
  return input.replace(/[+*?:{}()\\]/g, "\\$&");
}

function hasCustomName(group: Part): boolean {
  return !isASCIIDigit(charAt(group.name, 0));
}

/** Whether encoded text, written after a name, would be read as more of it. */
function continuesName(text: string): boolean | undefined {
  return isValidNameCodePoint(charAt(text, 0), false);
}

/** Whether a group's text, written without braces, would be read as something else. */
function needsGrouping(part: Part, options: Options, previous?: Part, next?: Part): boolean {
  if (part.suffix || (part.prefix && part.prefix !== options.prefix)) return true;

  const endsInName =
    hasCustomName(part) &&
    part.type === PartType.SegmentWildcard &&
    part.modifier === Modifier.None;
  if (endsInName && next && !next.prefix && !next.suffix) {
    if (next.type === PartType.FixedText ? continuesName(next.value) : !hasCustomName(next))
      return true;
  }

  const textBefore = previous && previous.type === PartType.FixedText ? previous.value : "";
  return !part.prefix && textBefore !== "" && textBefore.slice(-1) === options.prefix;
}

function writeGroup(part: Part, options: Options, previous?: Part, next?: Part): string {
  const { type, prefix, suffix } = part;
  const isGrouped = needsGrouping(part, options, previous, next);
  let group = `(${part.value})`;
  if (hasCustomName(part)) {
    if (type === PartType.SegmentWildcard) group = continuesName(suffix) ? "\\" : "";
    group = `:${part.name}${group}`;
  } else if (type === PartType.FullWildcard) {
    const takesModifier =
      previous && previous.type !== PartType.FixedText && previous.modifier === Modifier.None;
    if (!takesModifier || isGrouped || prefix) group = "*";
  }
  const text = escapePatternString(prefix) + group + escapePatternString(suffix);
  return isGrouped ? `{${text}}` : text;
}

/** https://urlpattern.spec.whatwg.org/#generate-a-pattern-string */
export function generatePatternString(parts: Part[], options: Options): string {
  const texts = parts.map((part, index) => {
    if (part.type !== PartType.FixedText)
      return writeGroup(part, options, parts[index - 1], parts[index + 1]) + part.modifier;
    const text = escapePatternString(part.value);
    return part.modifier === Modifier.None ? text : `{${text}}${part.modifier}`;
  });
  return texts.join("");
}
