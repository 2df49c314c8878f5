import { chromium } from "playwright-core";
import { onPath } from "./engines.mjs";

export const CHROMIUM = process.env.CHROMIUM ?? onPath("chromium") ?? onPath("chromium-browser");

export function launchChromium() {
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ];
  return chromium.launch({ executablePath: CHROMIUM, args });
}
