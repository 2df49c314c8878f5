// Fills a folder with the test data, from pinned revisions of its sources.

import { createHash } from "node:crypto";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { WPT_FOLDER } from "./test-data.js";

export interface Source {
  /** Where the file goes in a data folder. */
  file: string;
  /** Owner, repository, revision and path on GitHub. */
  upstream: string;
  sha256?: string;
}

const WPT_REVISION = "web-platform-tests/wpt/666eb5b96c132e900373bd2c06f4f67f766b8fb0";

function wpt(name: string, sha256?: string): Source {
  return {
    file: `${WPT_FOLDER}/${name}`,
    upstream: `${WPT_REVISION}/url/resources/${name}`,
    sha256,
  };
}

function unicode(folder: string, name: string, sha256: string): Source {
  return {
    file: `unicode/${name}`,
    upstream: `unicode-org/unicodetools/2c1309ab2/unicodetools/data/${folder}/${name}`,
    sha256,
  };
}

export const WPT_SOURCES: readonly Source[] = [
  wpt("urltestdata.json", "355c9f1e5f34aae66ba8adfabf3c853f5cd30ea22964ef7a53eb292e7975d81e"),
  wpt(
    "urltestdata-javascript-only.json",
    "74eaf2f3b8246b1fe44c388e3ecf8eb8442e01f229418b634acecb9595caddfa",
  ),
  wpt("setters_tests.json", "53897bd1c296d8a44c0d62cdd3ab11599dacb3a2162ef6d65037aa7ec61c530d"),
  // Our copies of these are of an unknown revision, so there is no digest to hold a download to.
  wpt("toascii.json"),
  wpt("IdnaTestV2.json"),
  wpt("IdnaTestV2-removed.json"),
  wpt("percent-encoding.json"),
];

/** Our copy is of an unknown revision too. */
export const PATTERN_SOURCE: Source = {
  file: "wpt/urlpattern/resources/urlpatterntestdata.json",
  upstream: `${WPT_REVISION}/urlpattern/resources/urlpatterntestdata.json`,
};

export const UNICODE_SOURCES: readonly Source[] = [
  unicode(
    "idna/dev",
    "IdnaMappingTable.txt",
    "a03b1eb38032268c696406a83f0972d6a815acd2c8d4151d42ec0fda70ffced1",
  ),
  unicode(
    "idna/dev",
    "IdnaTestV2.txt",
    "0236b75c5b20dfd857b3b5cf75509887959d6ab00d6c7bda9b7dc3df518c1fde",
  ),
  unicode(
    "ucd/dev",
    "UnicodeData.txt",
    "0736451de439ae7baf1425136617da495e09ee5afbe6e394374db7009ea08950",
  ),
  unicode(
    "ucd/dev",
    "CompositionExclusions.txt",
    "c759b100e9ae8960ae6b50fc5765950a7581fd9f30d4ef95f68f25a6d97e818e",
  ),
  unicode(
    "ucd/dev",
    "DerivedCoreProperties.txt",
    "09c928886a178fcafd93c29e4bd59073a058e5a100b716d425cb563ab50f68c9",
  ),
  unicode(
    "ucd/dev",
    "NormalizationTest.txt",
    "25a50d816764b04abfb4a646d3eb2b2a803284c3873d9a06757b94fe4513dde3",
  ),
  unicode(
    "ucd/dev/extracted",
    "DerivedBidiClass.txt",
    "d9e23222522551348ea1ccfbb4f62efbf98982afb95840f8959c08ed992c5607",
  ),
  unicode(
    "ucd/dev/extracted",
    "DerivedJoiningType.txt",
    "e2408ff2c92b175b0f7bf62c989bbb54c7b077528fe31f8d69b96fa09e7d61ed",
  ),
];

/**
 * Writes nothing unless every file arrives intact. `URL_TEST_DATA_MIRROR` names a server to use in
 * place of GitHub's.
 */
export async function download(sources: readonly Source[], folder: string): Promise<void> {
  const server = (process.env.URL_TEST_DATA_MIRROR || "https://raw.githubusercontent.com").replace(
    /\/$/,
    "",
  );
  const bodies: Uint8Array[] = [];
  for (const source of sources)
    bodies.push(await fetchSource(`${server}/${source.upstream}`, source));

  for (const [i, { file }] of sources.entries()) {
    const path = join(folder, file);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(`${path}.part`, bodies[i]);
    await rename(`${path}.part`, path);
  }
}

async function fetchSource(url: string, { sha256 }: Source): Promise<Uint8Array> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(30_000) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const body = Buffer.from(await response.arrayBuffer());
    if (!sha256) JSON.parse(body.toString());
    else if (createHash("sha256").update(body).digest("hex") !== sha256)
      throw new Error("its SHA-256 digest is not the pinned one");
    return body;
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new Error(`Could not download ${url}: ${message}`, { cause: error });
  }
}
