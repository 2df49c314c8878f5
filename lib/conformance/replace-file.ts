import { chmod, mkdir, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, isAbsolute, sep } from "node:path";

function undefinedIfAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** Follows symbolic links, even to a file that does not exist yet. */
async function targetOf(file: string): Promise<string> {
  const existing = await realpath(file).catch(undefinedIfAbsent);
  if (existing !== undefined) return existing;
  const link = await readlink(file).catch(undefinedIfAbsent);
  if (link === undefined) return file;
  // Not `join`, which would cancel a ".." against a folder that may itself be a link.
  return targetOf(isAbsolute(link) ? link : dirname(file) + sep + link);
}

async function writeAndRename(
  file: string,
  data: string | Uint8Array,
  mode?: number,
): Promise<void> {
  const partial = `${file}.${process.pid}.part`;
  await mkdir(dirname(file), { recursive: true });
  try {
    await writeFile(partial, data);
    if (mode !== undefined) await chmod(partial, mode);
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}

/** Writes the whole file or leaves it as it was. A link stays a link, and a file keeps its mode. */
export async function replaceFile(file: string, data: string | Uint8Array): Promise<void> {
  try {
    const old = await stat(file).catch(undefinedIfAbsent);
    // Renaming would put a plain file in the place of a pipe or a device.
    if (old && !old.isFile()) await writeFile(file, data);
    else await writeAndRename(await targetOf(file), data, old?.mode);
  } catch (error) {
    throw new Error(`Could not write ${file}: ${(error as Error).message}`, { cause: error });
  }
}
