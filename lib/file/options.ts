// The options, and the defaults that the process gives them where there is one.

import { codedError, requireString } from "../infra/arguments.js";

export interface FileURLToPathOptions {
  /** Whether paths are those of Windows. The default is true only in a process on Windows. */
  windows?: boolean | undefined;
}

export interface PathToFileURLOptions extends FileURLToPathOptions {
  /** The absolute path that a relative one starts from. The default is the process's. */
  cwd?: string | undefined;
}

/** React Native has a `process`, with little in it. */
interface Process {
  platform?: string;
  env?: Record<string, string | undefined>;
  cwd?(): string;
}

function currentProcess(): Process {
  // eslint-disable-next-line no-restricted-globals -- It is used only where it exists.
  return (typeof process === "object" && process) || {};
}

export function isWindows(options: FileURLToPathOptions | undefined): boolean {
  return options?.windows ?? currentProcess().platform === "win32";
}

/** Windows keeps a working directory for each `drive`, in a variable with a name such as "=C:". */
export function workingDirectory(options: PathToFileURLOptions | undefined, drive = ""): string {
  const host = currentProcess();
  const cwd = options?.cwd ?? ((drive && host.env?.[`=${drive}`]) || host.cwd?.());
  if (cwd !== undefined) return requireString(cwd, "cwd");
  throw codedError(
    "ERR_INVALID_ARG_VALUE",
    "The path is relative, and there is no working directory. Give the cwd option",
  );
}
