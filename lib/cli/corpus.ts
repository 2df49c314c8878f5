import { corpus } from "../conformance/corpus/corpus.js";
import { readArguments, UsageError, type Command } from "./arguments.js";
import { writeJSONFiles } from "./files.js";
import { print } from "./terminal.js";
import { counted } from "./text.js";

export const corpusCommand: Command = {
  help: `Usage: evergreen-url corpus FOLDER

Writes minimal test cases that cover the standard's branches, in the formats of web-platform-tests,
for a parser whose own tests read those. Each has a comment that names its step. They are the same
on every run, and need no data files.

Examples:
  evergreen-url corpus tests/evergreen-url
`,

  async run(args) {
    const { operands } = readArguments(args, {});
    if (operands.length !== 1 || operands[0] === "") throw new UsageError("Give one folder");
    const files = await corpus();
    await writeJSONFiles(operands[0], files);
    for (const [name, tests] of Object.entries(files))
      await print(`${name}: ${counted(Object.values(tests).flat().length, "case")}\n`);
  },
};
