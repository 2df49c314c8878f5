// What is timed of `evergreen-url/template`. The templates are in peers/template.

const BASE = new URL("https://api.test/v1");

module.exports = [
  {
    title: "Two segments of real paths",
    inputs: "segments",
    run: (lib, [user, post]) => lib.path(user, post),
  },
  {
    title: "A number in the path, and two parameters",
    inputs: "searches",
    run: (lib, [id, text, page]) => lib.search(id, text, page),
  },
  {
    title: "A base, a segment and a parameter",
    inputs: "searches",
    run: (lib, [id, text]) => lib.onBase(BASE, id, text),
  },
  { title: "A whole link as a parameter", inputs: "links", run: (lib, link) => lib.redirect(link) },
];
