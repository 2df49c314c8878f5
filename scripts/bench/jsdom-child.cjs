// Loads jsdom and reads a page of links, once, as a test would. Prints the times and results as JSON.
// Arguments: the project's folder, the name that jsdom has there, and the inputs' file.

const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");

const LINKS = 5000;

const [folder, name, inputsFile] = process.argv.slice(2);
const { absolute, relative } = JSON.parse(readFileSync(inputsFile, "utf8"));

// Absolute and relative links take turns.
const links = Array.from({ length: LINKS }, (_, i) => {
  const index = (i >> 1) % absolute.length;
  return i % 2 === 0 ? absolute[index] : relative[index][0];
});
const escape = (text) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
const page = links.map((link) => `<a href="${escape(link)}">link</a>`).join("\n");
const url = "https://example.com/docs/page.html";

const times = { total: 0 };

function timed(step, action) {
  const start = performance.now();
  const result = action();
  times[step] = performance.now() - start;
  times.total += times[step];
  return result;
}

const { JSDOM } = timed("load", () => createRequire(join(folder, "package.json"))(name));
const { window } = timed("parse", () => new JSDOM(page, { url }));
const anchors = timed("find", () => [...window.document.querySelectorAll("a")]);
const describe = (link) => [link.href, link.hostname, link.pathname].join(" ");
const read = timed("read", () => anchors.map(describe));
const constructed = timed("construct", () =>
  links.map((link) => describe(new window.URL(link, url)))
);

console.log(JSON.stringify({ times, results: [...read, ...constructed] }));
