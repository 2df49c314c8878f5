// Times a shape, on any engine. Like the shapes, it uses only the built-ins of ES5.

/* global cpuMilliseconds -- the shell of goja has it */

const RUNS = 3;

function now() {
  if (typeof cpuMilliseconds === "function") return cpuMilliseconds();
  return typeof performance === "object" ? performance.now() : Date.now();
}

function milliseconds(shape, size) {
  const fill = (text) => Array(Math.floor(size / text.length) + 1).join(text);
  let best = Infinity;
  for (let run = 0; run < RUNS; run++) {
    const start = now();
    // Reading a character makes an engine finish a concatenation that it has put off.
    if (!shape(fill).slice(-1)) throw new Error("The shape gave no result");
    best = Math.min(best, now() - start);
  }
  return best;
}

/**
 * The best time at each size, as JSON. A shape is given `fill`, which repeats a text up to the size,
 * and gives a string.
 */
export function measure(shape, sizes) {
  return JSON.stringify(sizes.map((size) => milliseconds(shape, size)));
}
