// Each Node process of `npm run coverage` loads this first.

const { syncBuiltinESMExports } = require("node:module");
const vm = require("node:vm");
const { save } = require("./counters.cjs");

const counters = {};

/** Not enumerable, so that a test that lists the globals does not see it. */
function share(global) {
  return Object.defineProperty(global, "__counters__", { value: counters });
}

share(globalThis);
process.on("exit", () => save(counters));

// The installer's tests run it in contexts of their own.
const { createContext } = vm;
vm.createContext = (...args) => share(createContext(...args));
syncBuiltinESMExports();
