import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { ROOT } from "./test-data.mjs";

/** Runs a program to its end, without blocking a server in this process. */
export async function run(command, args, { input = "", env, cwd = ROOT } = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  child.stdin.on("error", () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status, stdout, stderr };
}

/** The output of a program that must succeed. */
export async function output(command, args, options) {
  const { status, stdout, stderr } = await run(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ${args[0]} exited with ${status}\n${stdout}\n${stderr}`);
  return stdout.trim();
}

/** Runs a function in a new Node process, and returns its result by way of JSON. */
export async function inNewProcess(action, argument, { node = process.execPath, ...options } = {}) {
  const code = `Promise.resolve((${action})(${JSON.stringify(argument)})).then((result) => console.log(JSON.stringify(result)), (error) => { console.error(error); process.exit(1); })`;
  return JSON.parse(await output(node, ["-e", code], options));
}

/** A folder that is removed when the tests end. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "evergreen-url-"));
  process.setMaxListeners(0).on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
