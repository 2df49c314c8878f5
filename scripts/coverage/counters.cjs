// Gathers what instrumented code has counted. That code counts in the variable `__counters__`, and
// each program leaves its value as a file in the folder that URL_COVERAGE_FOLDER names.

const { randomUUID } = require("node:crypto");
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");

const FOLDER = process.env.URL_COVERAGE_FOLDER;

function save(counters) {
  writeFileSync(join(FOLDER, `${randomUUID()}.json`), JSON.stringify(counters));
}

/**
 * Wraps a function that runs the `parts` of a script on another engine and gives the value of
 * `expression`. Under `npm run coverage`, the engine's counters come back with that value.
 */
function counted(evaluate) {
  if (!FOLDER) return evaluate;
  return async (engine, parts, expression, ...rest) => {
    const { value, counters } = await evaluate(
      engine,
      ["var __counters__ = {};", ...parts],
      `{ value: (${expression}), counters: __counters__ }`,
      ...rest
    );
    save(counters);
    return value;
  };
}

module.exports = { counted, save };
