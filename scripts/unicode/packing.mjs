// Writes the packed columns that `lib/idna/packing.ts` reads and describes.

const DIGITS =
  "0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~#$%&'()*+,-./";

export function pack(numbers) {
  return numbers
    .map((number) => {
      let digits = DIGITS[number % 64];
      for (let rest = Math.floor(number / 64); rest > 0; rest = Math.floor(rest / 27)) {
        digits = DIGITS[64 + (rest % 27)] + digits;
      }
      return digits;
    })
    .join("");
}

export function differences(numbers) {
  return numbers.map((number, i) => number - (numbers[i - 1] ?? 0));
}

export function zigzag(number) {
  return number < 0 ? -2 * number - 1 : 2 * number;
}
