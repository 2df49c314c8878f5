// The command `evergreen-url`.

import { readFileSync } from "node:fs";
import { UsageError, type Command } from "./arguments.js";
import { checkCommand } from "./check.js";
import { conformanceCommand } from "./conformance.js";
import { corpusCommand } from "./corpus.js";
import { diffCommand } from "./diff.js";
import { parseCommand } from "./parse.js";
import { print, warn } from "./terminal.js";
import { visible } from "./text.js";

const COMMANDS = new Map<string, Command>([
  ["parse", parseCommand],
  ["check", checkCommand],
  ["conformance", conformanceCommand],
  ["diff", diffCommand],
  ["corpus", corpusCommand],
]);

const HELP = `Usage: evergreen-url COMMAND [options]

Commands:
  parse        Show the components of URLs
  check        List the validation errors in URLs
  conformance  Score another parser on the web-platform-tests data
  diff         Find where and why another parser differs from the standard
  corpus       Write test cases for a parser that cannot run this command

Examples:
  evergreen-url parse "../b?x=1" --base https://example.com/a/
  evergreen-url check --file links.txt
  evergreen-url conformance whatwg-url
  evergreen-url diff --command "python3 adapter.py"

Each command has its own --help. The exit status is 0 if all is well, 1 for findings,
and 2 if the command could not be carried out.
`;

function version(): string {
  return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}

async function main([name, ...args]: string[]): Promise<void> {
  if (name === "--help" || name === "-h" || name === "help")
    return print(COMMANDS.get(args[0])?.help ?? HELP);
  if (name === "--version") return print(`${version()}\n`);
  const command = COMMANDS.get(name);
  if (!command)
    throw new UsageError(name === undefined ? "Name a command" : `There is no command "${name}"`);
  if (args.includes("--help") || args.includes("-h")) return print(command.help);
  return command.run(args);
}

// The reader has all that it wants, as `head` does.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && stream === process.stdout)
      warn(`evergreen-url: ${error.message}`);
    process.exit(error.code === "EPIPE" ? undefined : 2);
  });
}
// By way of `exit`, which is what ends a subject on Windows.
process.on("SIGINT", () => process.exit(130)).on("SIGTERM", () => process.exit(143));

const args = process.argv.slice(2);
main(args).catch((error: Error) => {
  warn(`evergreen-url: ${visible(error.message)}`);
  if (error instanceof UsageError)
    warn(`Try "evergreen-url ${COMMANDS.has(args[0]) ? `${args[0]} ` : ""}--help".`);
  process.exitCode = 2;
});
