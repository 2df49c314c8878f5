// Lets evergreen-url test Firefox, or a browser of Chromium's family. It serves a page on the
// loopback address, and that page trades its answers for the next requests.
//
//     evergreen-url diff --command "node browser_adapter.mjs firefox"
//     evergreen-url diff --command "node browser_adapter.mjs chromium --no-sandbox"

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";

const PAGE = `<!doctype html><meta charset="utf-8"><script type="module">
${readFileSync(new URL("answer.mjs", import.meta.url), "utf8")}
for (let lines = [JSON.stringify({ supports })]; ; ) {
  const response = await fetch("/", { method: "POST", body: lines.join("\\n") });
  lines = (await response.json()).map(answer);
}
</script>`;

const requests = [];
const input = createInterface({ input: process.stdin }).on("line", (line) => requests.push(line));

const server = createServer(async (request, response) => {
  if (request.url !== "/") return response.writeHead(404).end();
  if (request.method === "GET") return response.setHeader("Content-Type", "text/html").end(PAGE);
  console.log(await text(request));
  if (requests.length === 0) await once(input, "line");
  response.end(JSON.stringify(requests.splice(0)));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const { port } = server.address();

// This server is also the browser's proxy, and refuses all else, so the browser stays offline.
const profile = mkdtempSync(join(tmpdir(), "url-adapter-"));
const PREFERENCES = {
  type: 1,
  http: "127.0.0.1",
  http_port: port,
  ssl: "127.0.0.1",
  ssl_port: port,
  failover_direct: false,
  allow_bypass: false,
};
writeFileSync(
  join(profile, "user.js"),
  Object.entries(PREFERENCES)
    .map(([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});\n`)
    .join("") + 'user_pref("network.dns.disabled", true);\n',
);

const [command, ...options] = process.argv.slice(2);
const own = /firefox/i.test(command)
  ? ["--no-remote", "--profile", profile]
  : [
      `--user-data-dir=${profile}`,
      `--proxy-server=127.0.0.1:${port}`,
      "--disable-background-networking",
    ];
const browser = spawn(command, ["--headless", ...own, ...options, `http://127.0.0.1:${port}/`], {
  stdio: ["ignore", "pipe", "inherit"],
});
browser.stdout.resume();

// The end of input is the sign to close. At SIGTERM, Chromium would leave a temporary folder behind.
const quit = () => browser.kill("SIGINT");
input.on("close", quit);
process.on("SIGTERM", quit);
try {
  // Not "exit": helper processes outlive the browser, and still write to its profile. They share
  // its output, so "close" comes when the last of them has ended.
  await once(browser, "close");
} finally {
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
}
process.exit();
