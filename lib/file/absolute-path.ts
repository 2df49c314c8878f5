// Makes a path absolute, by its text alone.

import { codedError } from "../infra/arguments.js";
import { workingDirectory, type PathToFileURLOptions } from "./options.js";

interface Path {
  /** A drive, "C:"; a share, "\\server\share"; a namespace, "\\?" or "\\."; or nothing. */
  device: string;
  /** Whether it starts at a root, as "/a" and "C:\a" do, and "a" and "C:a" do not. */
  isRooted: boolean;
  names: string[];
}

function parsePOSIX(path: string): Path {
  return { device: "", isRooted: path.charAt(0) === "/", names: path.split("/").filter(Boolean) };
}

function parseWindows(path: string): Path {
  const drive = /^[A-Za-z]:/.test(path) ? path.slice(0, 2) : "";
  const parsed = parsePOSIX(path.slice(drive.length).replace(/\\/g, "/"));
  const { names } = parsed;
  if (/^[\\/]{2}[^\\/]/.test(path) && names.length >= 2) {
    const isNamespace = names[0] === "?" || names[0] === ".";
    parsed.device = `\\\\${names.splice(0, isNamespace ? 1 : 2).join("\\")}`;
  } else {
    parsed.device = drive;
  }
  return parsed;
}

function withoutDots(names: string[]): string[] {
  const kept: string[] = [];
  for (const name of names) {
    if (name === "..") kept.pop();
    else if (name !== ".") kept.push(name);
  }
  return kept;
}

/** The result has no "." or ".." and no doubled separator, and only a root ends in a separator. */
export function toAbsolutePath(
  path: string,
  windows: boolean,
  options: PathToFileURLOptions | undefined,
): string {
  const parse = windows ? parseWindows : parsePOSIX;
  const given = parse(path);
  let { device, names } = given;

  // On Windows, "\a" takes its drive from the working directory, and "C:a" takes its folder.
  if (!given.isRooted || (windows && !device)) {
    const cwd = parse(workingDirectory(options, device));
    if (!cwd.isRooted)
      throw codedError("ERR_INVALID_ARG_VALUE", "The cwd must be an absolute path");
    device ||= cwd.device;
    const isElsewhere = cwd.device !== "" && cwd.device.toLowerCase() !== device.toLowerCase();
    if (!given.isRooted && !isElsewhere) names = cwd.names.concat(names);
  }

  const separator = windows ? "\\" : "/";
  return device + separator + withoutDots(names).join(separator);
}
