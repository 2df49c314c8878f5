// Fills a folder with the test data.

import { createHash } from "node:crypto";
import { join } from "node:path";
import { replaceFile } from "../replace-file.js";
import type { Source } from "./sources.js";
import { BadCopyError, cacheFolder, findTestData } from "./test-data.js";

/** Many times the size of the largest file. */
const MAX_BYTES = 2 ** 25;

/** A slow server may take as long as it needs, but may not fall silent for `silenceLimit` ms. */
async function fetchBody(url: string, silenceLimit: number): Promise<Buffer> {
  const controller = new AbortController();
  const timer = setTimeout(
    () => controller.abort(new Error(`the server sent nothing for ${silenceLimit / 1000} s`)),
    silenceLimit,
  );
  try {
    const response = await fetch(url, { signal: controller.signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    timer.refresh();
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      timer.refresh();
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MiB`);
    }
    return Buffer.concat(chunks);
  } finally {
    clearTimeout(timer);
    // A body that was not read to its end would keep the connection, and so the process, alive.
    controller.abort();
  }
}

function verify(body: Buffer, { sha256, format }: Source): void {
  if (sha256 && createHash("sha256").update(body).digest("hex") !== sha256)
    throw new Error("its SHA-256 digest is not the pinned one");
  if (format?.(JSON.parse(body.toString())).length === 0) throw new Error("it holds no tests");
}

/** Node's `fetch` goes round a proxy unless it is told otherwise, and does not say so. */
function proxyAdvice(): string {
  const { env } = process;
  const name = ["HTTPS_PROXY", "https_proxy", "HTTP_PROXY", "http_proxy"].find((each) => env[each]);
  return name ? `. ${name} is used only with NODE_USE_ENV_PROXY=1, on Node 24 or later` : "";
}

/**
 * Writes nothing unless every file arrives intact. `URL_TEST_DATA_MIRROR` names a server to use in
 * place of GitHub's.
 */
export async function download(
  sources: readonly Source[],
  folder: string,
  silenceLimit = 30_000,
): Promise<void> {
  const server = process.env.URL_TEST_DATA_MIRROR || "https://raw.githubusercontent.com";
  if (!/^https?:/i.test(server))
    throw new Error(`URL_TEST_DATA_MIRROR is "${server}", which is not an http(s) URL`);

  const bodies: Buffer[] = [];
  for (const source of sources) {
    const url = `${server.replace(/\/$/, "")}/${source.upstream}`;
    let body: Buffer | undefined;
    try {
      body = await fetchBody(url, silenceLimit);
      verify(body, source);
      bodies.push(body);
    } catch (error) {
      const { message } = ((error as Error).cause ?? error) as Error;
      throw new Error(`Could not download ${url}: ${message}${body ? "" : proxyAdvice()}`, {
        cause: error,
      });
    }
  }
  for (const [i, { file }] of sources.entries()) await replaceFile(join(folder, file), bodies[i]);
}

/** The folder with the data. If no sound copy is found, that is the first root's cache, filled anew. */
export async function findOrDownload(
  sources: readonly Source[],
  roots: readonly string[],
): Promise<string> {
  try {
    const found = findTestData(sources, roots);
    if (found !== undefined) return found;
  } catch (error) {
    if (!(error instanceof BadCopyError)) throw error;
  }
  const cache = cacheFolder(roots[0]);
  await download(sources, cache);
  return cache;
}
