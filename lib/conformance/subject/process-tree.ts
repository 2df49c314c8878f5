// Ends a subject together with its process group, since a command runs under a shell. It is first
// given time to close, as only it can end what it started in another group, such as a browser.

import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

/** Whether a subject can be spawned `detached`, to lead a process group of its own. */
export const HAS_GROUPS = process.platform !== "win32";

/** The seconds that a subject has to close: after its input ends, and then after SIGTERM. */
const GRACE = { input: 3, signal: 2 };

export interface Tree {
  /** Call this once the subject's input is closed. A stuck one is signalled at once. */
  close(isStuck: boolean): Promise<void>;
}

/** False if all of the group has ended. */
function signalGroup(group: number, signal: NodeJS.Signals): boolean {
  try {
    return process.kill(-group, signal);
  } catch {
    return false;
  }
}

function taskkill(child: ChildProcess): void {
  if (child.exitCode !== null || child.signalCode !== null) return;
  // By its full path, because Windows looks in the working directory first.
  const program = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
  spawnSync(program, ["/pid", String(child.pid), "/t", "/f"], {
    stdio: "ignore",
    windowsHide: true,
  });
  child.kill();
}

/**
 * A shell that ends the group when its input closes, which the system sees to however this process
 * ends. Signal handlers would miss SIGKILL, and a library must not change how its host takes Ctrl-C.
 */
function spawnWatchdog(group: number): ChildProcess {
  const signal = (name: string): string => `kill -s ${name} -- -${group} || exit`;
  const wait = (seconds: number): string[] => Array(seconds).fill(`${signal("0")}; sleep 1`);
  const script = [
    "read line",
    ...wait(GRACE.input),
    signal("TERM"),
    ...wait(GRACE.signal),
    signal("KILL"),
  ];
  const watchdog = spawn("/bin/sh", ["-c", script.join("; ")], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  // Where there is no shell, the subject is still ended when the run is.
  return watchdog.on("error", () => {});
}

/** If `close` is never called, the tree ends after this process does. */
export function supervise(child: ChildProcess): Tree {
  const { pid } = child;
  if (pid === undefined) return { close: async () => {} };
  // Not "exit": the shell may go at a signal while the program under it is still closing.
  const closed = new Promise((resolve) => child.once("close", resolve));
  const waitFor = (seconds: number): Promise<unknown> =>
    Promise.race([closed, setTimeout(seconds * 1000, undefined, { ref: false })]);

  if (!HAS_GROUPS) {
    const end = (): void => taskkill(child);
    process.on("exit", end);
    return {
      async close(isStuck) {
        if (!isStuck) await waitFor(GRACE.input);
        process.off("exit", end);
        end();
      },
    };
  }

  const watchdog = spawnWatchdog(pid);
  return {
    async close(isStuck) {
      if (!isStuck) await waitFor(GRACE.input);
      if (signalGroup(pid, "SIGTERM")) await waitFor(GRACE.signal);
      signalGroup(pid, "SIGKILL");
      if (watchdog.pid !== undefined) watchdog.kill("SIGKILL");
    },
  };
}
