import { installed, onPath } from "../../scripts/support/engines.mjs";

export const FIREFOX =
  installed("puppeteer-core") &&
  (process.env.FIREFOX ?? onPath("firefox-esr") ?? onPath("firefox"));

/** Playwright drives only its own build of Firefox. Puppeteer's pages are alike in what we use. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({
    browser: "firefox",
    executablePath: FIREFOX,
    // So that it calls none of its own services.
    extraPrefsFirefox: { "network.dns.disabled": true },
  });
}
