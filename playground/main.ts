// Ties the fields, the address bar and the sections together.

import { URLSearchParams } from "../lib/index.js";
import { analyse } from "./analysis.js";
import { browserView } from "./browser-view.js";
import { displayView } from "./display-view.js";
import { element } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import { errorsView, statesView } from "./parser-views.js";
import { groupsView } from "./pattern-view.js";
import { hostView, paramsView, resultView } from "./url-views.js";

const VIEWS = {
  result: resultView,
  display: displayView,
  errors: errorsView,
  host: hostView,
  params: paramsView,
  states: statesView,
  browser: browserView,
};

function byId<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

const urlField = byId<HTMLTextAreaElement>("url");
const baseField = byId<HTMLTextAreaElement>("base");
const patternField = byId<HTMLTextAreaElement>("pattern");
const shareLink = byId<HTMLAnchorElement>("share");

function render(): void {
  const [url, base, pattern] = [urlField.value, baseField.value, patternField.value];
  const analysis = analyse(url, base || undefined);
  for (const [id, view] of Object.entries(VIEWS)) byId(id).replaceChildren(...view(analysis));
  // In the fragment, so that the input reaches no server.
  const shared = { url, ...(base && { base }), ...(pattern && { pattern }) };
  shareLink.href = `#${new URLSearchParams(shared)}`;
  byId("copied").textContent = "";
  byId("groups").replaceChildren(...groupsView(analysis, pattern));
}

function show(url: string, base = "", pattern = ""): void {
  urlField.value = url;
  baseField.value = base;
  patternField.value = pattern;
  render();
}

function showSharedInput(): void {
  const params = new URLSearchParams(location.hash.slice(1));
  if (params.has("url"))
    show(params.get("url")!, params.get("base") ?? "", params.get("pattern") ?? "");
  else show(...Object.values(EXAMPLES)[0]);
}

async function copyLink(): Promise<void> {
  history.replaceState(null, "", shareLink.href);
  let message = "Copied.";
  try {
    await navigator.clipboard.writeText(shareLink.href);
  } catch {
    message = "Copy it from the address bar.";
  }
  byId("copied").textContent = message;
}

for (const [title, example] of Object.entries(EXAMPLES)) {
  const button = element("button", { type: "button" }, title);
  button.addEventListener("click", () => show(...example));
  byId("examples").append(button);
}
for (const field of [urlField, baseField, patternField]) field.addEventListener("input", render);
byId("copy").addEventListener("click", copyLink);
addEventListener("hashchange", showSharedInput);
showSharedInput();
