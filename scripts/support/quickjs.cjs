// A shell for QuickJS: runs the file that its argument names, with `print`.

const { readFileSync } = require("node:fs");
const { getQuickJS } = require("../../spec-tests/engines/node_modules/quickjs-emscripten");

getQuickJS().then((quickJS) => {
  const context = quickJS.newContext();
  context.setProp(
    context.global,
    "print",
    context.newFunction("print", (text) => console.log(context.getString(text)))
  );
  context.unwrapResult(context.evalCode(readFileSync(process.argv[2], "utf8")));
});
