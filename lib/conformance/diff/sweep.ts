// Hosts that between them hold every code point that a host may hold, and the edges of the rest.

import { domainToASCII } from "../../idna/index.js";
import { ageOf } from "../unicode/ages.js";

/** The planes above hold only private use, but for the tags and variation selectors. */
const RANGES = [
  [0, 0x3ffff],
  [0xe0000, 0xe01ff],
];

/** Below this, each code point is tried alone. */
const FIRST_PACKED = 0x250;

/** Code points go many to a label, to save time. Shrinking then finds the one at fault. */
const PER_LABEL = 24;

/** What a label may start with: a letter written left to right, or one written right to left. */
const STARTS = ["a", "\u05d0"];

/** To make one takes longer than to run it. */
const sweeps = new Map<number, string[]>();

function startFor(text: string): string | undefined {
  return STARTS.find((start) => domainToASCII(start + text) !== null);
}

/** Code points later than `age` are left out, so that they take no others in their label with them. */
export function sweepHosts(age = Infinity): readonly string[] {
  if (!sweeps.has(age)) sweeps.set(age, makeSweep(age));
  return sweeps.get(age)!;
}

function makeSweep(age: number): string[] {
  const hosts: string[] = [];
  let pack: string[] = [];
  const addAlone = (text: string): number => hosts.push((startFor(text) ?? "a") + text);
  const addPack = (): void => {
    // A letter before each, so that each is tried as if alone and no two combine or reorder.
    const label = STARTS.map((start) => start + pack.join(start)).find(
      (each) => domainToASCII(each) !== null,
    );
    if (label === undefined) pack.forEach(addAlone);
    else hosts.push(label);
    pack = [];
  };

  for (const [first, last] of RANGES) {
    let wasValid = true;
    for (let codePoint = first; codePoint <= last; codePoint++) {
      const text = String.fromCodePoint(codePoint);
      if (ageOf(text) > age) continue;
      const isValid = ageOf(text) >= 0 && startFor(text) !== undefined;
      if (isValid && !wasValid) addAlone(String.fromCodePoint(codePoint - 1));
      if (codePoint < FIRST_PACKED || (wasValid && !isValid)) addAlone(text);
      else if (isValid && pack.push(text) === PER_LABEL) addPack();
      wasValid = isValid;
    }
    addPack();
  }
  return [...new Set(hosts)];
}
