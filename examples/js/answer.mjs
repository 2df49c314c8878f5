// Answers a request with the global classes of whichever runtime or browser loads this.

const PARTS = "protocol username password hostname port pathname search hash".split(" ");
const FIELDS = [...PARTS, "host", "href", "origin", "searchParams"];

const METHODS = "append delete get getAll has set sort size toString keys values entries forEach";

export const supports = {
  pattern: "URLPattern" in globalThis,
  sequences: true,
  urlMethods: ["toJSON", "toString", ...["canParse", "parse"].filter((name) => name in URL)],
  paramsMethods: [
    "next",
    "copy",
    ...METHODS.split(" ").filter((name) => name in URLSearchParams.prototype),
  ],
};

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

/** `held` has the `params` that a sequence's calls go to, and its `iterator`. */
function callParams(held, method, args) {
  const { params } = held;
  if (method === "size") return params.size;
  if (method === "copy") return String((held.params = new URLSearchParams(params)));
  if (method === "next") {
    const { done, value } = (held.iterator ??= params.entries()).next();
    if (done) held.iterator = undefined;
    return value;
  }
  if (method === "forEach") {
    const pairs = [];
    params.forEach((value, name) => pairs.push([name, value]));
    return pairs;
  }
  const result = params[method](...args);
  return /keys|values|entries/.test(method) ? [...result] : result;
}

/** Gives the result of the last call. A result that the protocol does not ask for is not compared. */
function makeCalls(calls, url, params) {
  const held = { params };
  const results = calls.map(([kind, name, ...args]) => {
    if (kind === "set") return unlessRefused(() => (url[name] = args[0]));
    if (kind === "new") return unlessRefused(() => new URL(name).href);
    if (kind === "get") return (name ? [name] : FIELDS).map((field) => String(url[field]))[0];
    if (kind === "url") return url[name]();
    held.params ??= url.searchParams;
    return callParams(held, name, args);
  });
  return calls.length > 0 ? { result: results.at(-1) } : {};
}

function answerURL({ input, base, via, set = [], calls = [] }) {
  if (via === "canParse") return { result: URL.canParse(input, base) };
  const url = via ? URL.parse(input, base) : new URL(input, base);
  if (url === null) return { failure: true };
  for (const [name, value] of set) url[name] = value;
  return { ...makeCalls(calls, url), ...each(FIELDS, (name) => String(url[name])) };
}

function answerQuery({ query, calls = [] }) {
  const params = new URLSearchParams(query);
  return { ...makeCalls(calls, null, params), pairs: [...params], serialized: String(params) };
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
