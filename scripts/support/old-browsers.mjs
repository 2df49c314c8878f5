// Browsers too old for today's drivers. Each is given a page, which reports to the test's server.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { brotliDecompressSync } from "node:zlib";
import { fromConda, installed, onPath } from "./engines.mjs";
import { temporaryFolder } from "./run.mjs";

const PHANTOMJS = fromConda("phantomjs", "phantomjs");
const WKHTMLTOIMAGE = onPath("wkhtmltoimage");
const PACKED_CHROMIUM = installed("chromium-64/bin/chromium.br");

/** In milliseconds. A page that never reports must not leave its browser running. */
const PATIENCE = 600_000;

let chromium;

function unpackChromium() {
  const file = join(temporaryFolder(), "chromium");
  writeFileSync(file, brotliDecompressSync(readFileSync(PACKED_CHROMIUM)), { mode: 0o755 });
  return file;
}

/** `commandLine` gives what opens a URL and then stays open. It may write in `folder`. */
export const OLD_BROWSERS = {
  "PhantomJS 2.1": {
    isInstalled: Boolean(PHANTOMJS),
    // Its OpenSSL cannot read today's configuration.
    env: { OPENSSL_CONF: "/dev/null" },
    commandLine(url, folder) {
      const script = join(folder, "open.js");
      writeFileSync(
        script,
        `var page = require("webpage").create(); page.open(${JSON.stringify(url)});`,
      );
      return [PHANTOMJS, script];
    },
  },
  "QtWebKit 5.212": {
    isInstalled: Boolean(WKHTMLTOIMAGE),
    env: { QT_QPA_PLATFORM: "offscreen" },
    commandLine: (url, folder) => [
      WKHTMLTOIMAGE,
      "--no-stop-slow-scripts",
      "--debug-javascript",
      // It waits for this status before it takes its picture and exits.
      "--window-status",
      "never",
      url,
      join(folder, "page.png"),
    ],
  },
  "Chromium 64": {
    isInstalled: Boolean(PACKED_CHROMIUM),
    commandLine: (url, folder) => [
      (chromium ??= unpackChromium()),
      "--headless",
      "--no-sandbox",
      "--disable-gpu",
      "--single-process",
      "--no-zygote",
      "--disable-background-networking",
      `--user-data-dir=${folder}`,
      // Without this it exits as soon as the page has loaded.
      "--remote-debugging-port=0",
      url,
    ],
  },
};

/** Keeps `url` open in a browser until `report` settles, and settles as that does. */
export async function whileOpen({ commandLine, env }, url, report) {
  const [command, ...args] = commandLine(url, temporaryFolder());
  const child = spawn(command, args, { env: { ...process.env, ...env }, timeout: PATIENCE });
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  const endedEarly = ended.then(([stdout, stderr]) => {
    throw new Error(`${command} exited before the page reported\n${stdout}\n${stderr}`);
  });
  try {
    return await Promise.race([report, endedEarly]);
  } finally {
    child.kill("SIGKILL");
    await ended;
  }
}
