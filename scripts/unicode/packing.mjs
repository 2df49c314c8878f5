// Writes the packed columns that `lib/idna/packing.ts` reads and describes.

export function pack(numbers) {
  return numbers
    .map((number) => {
      let digits = String.fromCharCode(0x28 + (number % 52));
      for (let rest = Math.floor(number / 52); rest > 0; rest = Math.floor(rest / 34)) {
        digits = String.fromCharCode(0x5d + (rest % 34)) + digits;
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
