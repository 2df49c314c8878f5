// Ends a subject together with all that it started, since a command runs under a shell.

import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { join } from "node:path";

/** Whether a subject can be spawned `detached`, to lead a process group of its own. */
export const HAS_GROUPS = process.platform !== "win32";

function killTree(child: ChildProcess, pid: number): void {
  if (HAS_GROUPS) {
    try {
      process.kill(-pid, "SIGKILL");
    } catch {
      // All of the group has ended already.
    }
  } else if (child.exitCode === null && child.signalCode === null) {
    // By its full path, because Windows looks in the working directory first.
    const taskkill = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    spawnSync(taskkill, ["/pid", String(pid), "/t", "/f"], { stdio: "ignore", windowsHide: true });
    child.kill();
  }
}

/**
 * A shell that kills the group when its input closes, which the system sees to however this process
 * ends. Signal handlers would miss SIGKILL, and a library must not change how its host takes Ctrl-C.
 */
function spawnWatchdog(group: number): ChildProcess {
  const watchdog = spawn("/bin/sh", ["-c", `read line; kill -s KILL -- -${group}`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  // Where there is no shell, the subject is still ended by an ordinary exit.
  return watchdog.on("error", () => {});
}

/** Returns the function that ends `child`'s tree. Failing that, the tree ends with this process. */
export function supervise(child: ChildProcess): () => void {
  const { pid } = child;
  if (pid === undefined) return () => {};
  const watchdog = HAS_GROUPS ? spawnWatchdog(pid) : undefined;
  const end = (): void => {
    process.off("exit", end);
    killTree(child, pid);
    if (watchdog?.pid !== undefined) watchdog.kill("SIGKILL");
  };
  process.on("exit", end);
  return end;
}
