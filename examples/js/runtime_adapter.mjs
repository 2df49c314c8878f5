// Lets evergreen-url test the global classes of Bun, Deno or Node.
//
//     evergreen-url diff --command "bun runtime_adapter.mjs"
//     evergreen-url diff --command "deno run runtime_adapter.mjs"

import process from "node:process";
import { createInterface } from "node:readline";
import { answer, supports } from "./answer.mjs";

const send = (line) => process.stdout.write(`${line}\n`);

send(JSON.stringify({ supports }));
createInterface({ input: process.stdin }).on("line", (line) => send(answer(line)));
