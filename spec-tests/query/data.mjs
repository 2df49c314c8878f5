// Seeded data for the tests that hold each preset to the software that it is named for.

const CHARACTERS = [..."ab1 +%&=;,.#?/~*!'()[]$\"\\\né€💩"];

export function randomText(random) {
  return random.several(0, 5, () => random.pick(CHARACTERS)).join("");
}

/** No dialect here can carry a name that is empty or holds a bracket. */
export function randomName(random) {
  return random.oneIn(3) ? `k${randomText(random).replace(/[[\]]/g, "")}` : random.pick("abc");
}

/** Small and large, so that some look like the indexes of an array and some do not. */
export function randomDigits(random) {
  return random.pick(["0", "1", "2", "5", "19", "20", "77", "1042", "1234567890123456701"]);
}

/** An object nested at most `depth` levels. Its containers have at least `fewest` members. */
export function randomObject(random, { key, leaf, depth = 3, fewest = 0 }) {
  function value(level) {
    if (level >= depth || random.oneIn(2)) return leaf();
    return random.oneIn(2) ? random.several(fewest, 3, () => value(level + 1)) : object(level + 1);
  }
  function object(level) {
    return Object.fromEntries(random.several(fewest, 3, () => [key(), value(level)]));
  }
  return object(0);
}

export function randomScalar(random) {
  return random.oneIn(2)
    ? randomText(random)
    : random.pick([0, -1.5, 1e21, true, false, null, undefined]);
}

/** JSON-like data with dates and numeric keys, unless `shape` says otherwise. */
export function randomData(random, shape) {
  return randomObject(random, {
    key: () => (random.oneIn(3) ? randomDigits(random) : randomName(random)),
    leaf: () => (random.oneIn(8) ? new Date(random.below(1e9) * 1e3) : randomScalar(random)),
    ...shape,
  });
}

/** An object whose values are items, or arrays of from `fewest` to three of them. */
export function randomFlat(random, { key = randomName, item = randomScalar, fewest = 0 } = {}) {
  const value = () =>
    random.oneIn(2) ? item(random) : random.several(fewest, 3, () => item(random));
  return Object.fromEntries(random.several(0, 4, () => [key(random), value()]));
}

/** What a form with fields such as `a[b][]` sends, with the brackets escaped or not. */
export function randomForm(random, steps) {
  const field = () =>
    random.pick("ab") + random.several(0, 3, () => `[${random.pick(steps)}]`).join("");
  const pair = () => {
    const key = random.oneIn(2) ? encodeURIComponent(field()) : field();
    return random.oneIn(8) ? key : `${key}=${encodeURIComponent(randomText(random))}`;
  };
  return random.several(1, 6, pair).join("&");
}

/** What the function returns, or else what it throws. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

/** A copy whose objects have the usual prototype, which those of query-string and ufo lack. */
export function asPlain(value) {
  if (Array.isArray(value)) return value.map(asPlain);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asPlain(item)]));
}
