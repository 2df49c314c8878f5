import type { Options } from "./options.js";

const DEFAULTS = {
  arrayFormat: "repeat" as Options["arrayFormat"],
  nesting: "none" as Options["nesting"],
  separator: "&",
  equals: "=",
  comma: ",",
  dot: ".",
  brackets: ["[", "]"] as NonNullable<Options["brackets"]>,
  drop: [] as readonly unknown[],
  maxDepth: 32,
  maxPairs: 1e6,
};

const CHOICES: Record<string, string[] | undefined> = {
  arrayFormat: ["repeat", "bracket", "index", "comma"],
  nesting: ["none", "dot", "bracket", "mixed", "json"],
  bareKeys: ["empty", "null"],
  nulls: ["bare", "empty", "text"],
  space: ["+", "%20"],
};

/** Options with their defaults filled in. A mark that is not in use is empty. */
export type Settings = Options & typeof DEFAULTS & { open: string; close: string };

export function settle(options?: Options): Settings {
  const settings = Object.create(DEFAULTS);
  for (const name in options) {
    const value = options[name as keyof Options];
    if (value === undefined) continue;
    const choices = CHOICES[name];
    if (
      choices
        ? choices.indexOf(value as string) < 0
        : name in DEFAULTS && (typeof value !== typeof settings[name] || (!value && value !== 0))
    ) {
      throw new TypeError(`The option ${name} cannot be ${JSON.stringify(value)}`);
    }
    settings[name] = value;
  }

  if (settings.arrayFormat !== "comma") settings.comma = "";
  if (settings.nesting !== "dot" && settings.nesting !== "mixed") settings.dot = "";
  settings.open =
    settings.nesting === "json" ||
    (settings.nesting === "none" && settings.arrayFormat === "repeat")
      ? ""
      : settings.brackets[0];
  settings.close = settings.brackets[1];
  return settings;
}

export const NO_OPTIONS = /*#__PURE__*/ settle();
