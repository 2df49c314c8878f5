// CheckJoiners: the ContextJ rules of https://www.rfc-editor.org/rfc/rfc5892#appendix-A.1

import { Char } from "../infra/char.js";
import { Property } from "./properties.js";
import { combiningClassOf, propertiesOf } from "./table.js";
import { isJoiner } from "./traits.js";

const VIRAMA = 9;

export function satisfiesContextJ(label: readonly number[]): boolean {
  return label.every((c, index) => !isJoiner(c) || mayStandAt(label, index));
}

/** Whether the joiner or non-joiner at `index` may stand there. */
function mayStandAt(label: readonly number[], index: number): boolean {
  if (index > 0 && combiningClassOf(label[index - 1]) === VIRAMA) return true;
  return (
    label[index] === Char.ZeroWidthNonJoiner &&
    neighbourHas(label, index, -1, Property.JoinsLeft) &&
    neighbourHas(label, index, 1, Property.JoinsRight)
  );
}

/** Tests the nearest code point, in the direction of `step`, that is not transparent. */
function neighbourHas(
  label: readonly number[],
  index: number,
  step: number,
  wanted: Property,
): boolean {
  for (let i = index + step; i >= 0 && i < label.length; i += step) {
    const properties = propertiesOf(label[i]);
    if (!(properties & Property.Transparent)) return (properties & wanted) !== 0;
  }
  return false;
}
