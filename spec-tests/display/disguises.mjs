// Ways to disguise an ASCII name, each with the warning that it must get under a domain such as .com.

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const DIACRITICS = [..."\u0300\u0301\u0302\u0303\u0304\u0306\u0308\u030a\u030c\u0323\u0328\u0331"];

/** By script, letters that a reader takes for ASCII ones in at least one common font. */
const TWINS = ["аеорсухіјѕӏһкмтпгьъыю", "αικνορτυωη", "ագզհյոսօլէ", "ทนบพรหเแดลปฟม", "იოყძხ"];

export function generateName(random) {
  return random.several(1, 8, () => random.pick(LETTERS)).join("");
}

/** `text` goes anywhere from `first` on, the very end included. */
function inserted(name, text, random, first = 0) {
  const index = first + random.below(name.length + 1 - first);
  return name.slice(0, index) + text + name.slice(index);
}

function differentMarks(count, random) {
  const start = random.below(DIACRITICS.length);
  return [...DIACRITICS, ...DIACRITICS].slice(start, start + count).join("");
}

export const DISGUISES = {
  "each letter from another script": [
    "ascii-lookalike",
    (name, random) => {
      const twins = [...random.pick(TWINS)];
      return name.replace(/./g, () => random.pick(twins)) + random.pick(["", "", "24", "-1"]);
    },
  ],
  "a letter for one of its digits": [
    "ascii-lookalike",
    (name, random) => inserted(name.replace(/./g, "1"), random.pick([..."збθշვპკउও"]), random),
  ],
  "an ideograph for a letter": [
    "ascii-lookalike",
    (name, random) =>
      inserted(name, random.pick([..."丨丅丫〇七二十工丁讠丆乂"]), random) +
      random.pick(["", "中国"]),
  ],
  "a Latin letter of one country": [
    "ascii-lookalike",
    (name, random) => inserted(name, random.pick([..."þðəḷṃǔ"]), random),
  ],
  "a stroke in it": [
    "punctuation-lookalike",
    (name, random) => inserted(name, random.pick([..."一乛丶丿乀乁ノソゾンーヽヾゝゞ・·"]), random),
  ],
  "an apostrophe at either end": [
    "punctuation-lookalike",
    (name, random) => {
      const apostrophe = random.pick([..."ʻʼ’"]);
      return random.oneIn(2) ? name + apostrophe : apostrophe + name;
    },
  ],
  "a mark on a dotless i": [
    "repeated-mark",
    (name, random) => inserted(name, `ı${differentMarks(1 + random.below(2), random)}`, random),
  ],
  "a stack of marks": [
    "repeated-mark",
    // With these letters, no first mark composes to what the profile lacks, which has another warning.
    (name, random) =>
      inserted(name, random.pick("fq") + differentMarks(3 + random.below(7), random), random),
  ],
  "an accent on what takes none": [
    "repeated-mark",
    (name, random) =>
      inserted(name, random.pick([..."1-中あ한"]) + random.pick(DIACRITICS), random, 1),
  ],
};
