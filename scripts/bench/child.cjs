// One measurement of one library, in a process of its own. Prints the result as JSON.
// Arguments: the task, the library's file, the inputs' file and, for "time", the workloads' file.

const { readFileSync } = require("node:fs");
const measure = require("./measure.cjs");

const [task, library, inputsFile, workloads] = process.argv.slice(2);
const inputs = JSON.parse(readFileSync(inputsFile, "utf8"));
const now = () => performance.now();

function elapsed(action) {
  const start = now();
  action();
  return now() - start;
}

const tasks = {
  time: () => measure(require(library), require(workloads), inputs, now),

  start() {
    // Neither the clock nor the loader's own first use should count.
    elapsed(() => require("../peers/react-native.cjs"));
    const importTime = elapsed(() => require(library));
    const { URL } = require(library);
    new URL("HTTPS://EXAMPLE.COM/");
    const firstHostTime = elapsed(() => new URL("https://bücher.example/"));
    // Our table unpacks only as far as it is needed, and this needs nearly all of it.
    return {
      importTime,
      firstHostTime,
      farthestHostTime: elapsed(() => new URL("https://💩.example/")),
    };
  },

  /** On this Node the installer keeps the native classes, and patches `canParse`. */
  install: () => elapsed(require("evergreen-url/polyfill").install),

  /** The heap that each URL keeps alive, its input included if it holds on to that. */
  memory() {
    const { URL } = require(library);
    const text = JSON.stringify(inputs.absolute);
    const parseAll = () => JSON.parse(text).map((link) => new URL(link));
    const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
    parseAll();
    const before = heap();
    const kept = Array.from({ length: 20 }, parseAll);
    return (heap() - before) / kept.flat().length;
  },

  /** The process's peak resident size in MB, after the last workload has made many URLs and kept none. */
  peak() {
    const lib = require(library);
    const { inputs: name, run } = require("./workloads/url.cjs").at(-1);
    const items = inputs[name];
    for (let i = 0; i < 400_000; i++) run(lib, items[i % items.length]);
    return process.resourceUsage().maxRSS / 1024;
  },
};

console.log(JSON.stringify(tasks[task]()));
