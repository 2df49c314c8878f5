import { parseArgs } from "node:util";

export interface Command {
  help: string;
  run(args: string[]): Promise<void>;
}

/** Call this before writing the findings, since the reader may close the pipe at any time. */
export function noteFindings(): void {
  process.exitCode = 1;
}

export class UsageError extends Error {}

type Kinds = Record<string, "string" | "boolean" | "number" | "list">;
export type Values<K extends Kinds> = {
  [Name in keyof K]?: { string: string; boolean: boolean; number: number; list: string[] }[K[Name]];
};

/** A "number" is a whole number that fits 31 bits. A "list" has commas, or is given several times. */
export function readArguments<const K extends Kinds>(
  args: string[],
  kinds: K,
): { options: Values<K>; operands: string[] } {
  const types = Object.entries(kinds).map(([name, kind]) => [
    name,
    { type: kind === "boolean" ? kind : "string", multiple: kind === "list" },
  ]);
  let parsed;
  try {
    parsed = parseArgs({ args, options: Object.fromEntries(types), allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replaceAll("\n", " "));
  }

  const options: Record<string, unknown> = parsed.values;
  for (const [name, value] of Object.entries(options)) {
    if (kinds[name] === "list")
      options[name] = (value as string[]).flatMap((each) => each.split(","));
    if (kinds[name] !== "number") continue;
    if (!/^\d+$/.test(value as string) || Number(value) >= 2 ** 31)
      throw new UsageError(`--${name} takes a whole number below 2147483648, not "${value}"`);
    options[name] = Number(value);
  }
  return { options: options as Values<K>, operands: parsed.positionals };
}
