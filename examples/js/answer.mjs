// Answers a request with the global classes of whichever runtime or browser loads this.

const PARTS = "protocol username password hostname port pathname search hash".split(" ");
const FIELDS = [...PARTS, "host", "href", "origin", "searchParams"];

export const supports = { pattern: "URLPattern" in globalThis };

const each = (names, read) => Object.fromEntries(names.map((name) => [name, read(name)]));

/** A `TypeError` is how these classes refuse their input. */
function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof TypeError) return { failure: true };
    throw error;
  }
}

function answerURL({ input, base, set = [] }) {
  const url = new URL(input, base);
  for (const [name, value] of set) url[name] = value;
  return each(FIELDS, (name) => String(url[name]));
}

function answerQuery({ query }) {
  const params = new URLSearchParams(query);
  return { pairs: [...params], serialized: String(params) };
}

function answerPattern({ pattern: args, inputs = [] }) {
  const pattern = new globalThis.URLPattern(...args);
  return {
    components: each(PARTS, (name) => pattern[name]),
    test: unlessRefused(() => pattern.test(...inputs)),
    exec: unlessRefused(() => {
      const result = pattern.exec(...inputs);
      return result && each(PARTS, (name) => result[name]);
    }),
  };
}

/** From a line of JSON to a line of JSON. */
export function answer(line) {
  const request = JSON.parse(line);
  const ask = "pattern" in request ? answerPattern : "query" in request ? answerQuery : answerURL;
  try {
    const result = unlessRefused(() => ask(request));
    // A group that took no part in a match is undefined, which JSON would leave out.
    return JSON.stringify(result, (_, value) => value ?? null);
  } catch (error) {
    return JSON.stringify({ error: String(error) });
  }
}
