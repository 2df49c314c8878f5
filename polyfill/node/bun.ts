import { isURL } from "../bridges/recognize.js";
import { read, type Host } from "../host.js";
import { editArguments, type Arguments } from "../wrap.js";
import { nodeModule } from "./runtime.js";

/** Bun's `fs` throws for any URL but its own, except where it answers that the file is not there. */
export function bridgeBun(host: Host, BunURL: Host[string]): void {
  function convertURL(args: Arguments): void {
    if (isURL(host, args[0])) args[0] = new BunURL(args[0].href);
  }

  const fs = nodeModule(host, "fs");
  editArguments(fs, "exists", convertURL);
  editArguments(fs, "existsSync", convertURL);
  editArguments(read(fs, "promises"), "exists", convertURL);
}
