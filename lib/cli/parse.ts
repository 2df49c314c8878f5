import { COMPONENTS, componentsOf } from "../conformance/components.js";
import { URL } from "../index.js";
import type { Command } from "./arguments.js";
import { forEachInput, INPUT_HELP, whyInvalid, type Input, type Report } from "./inputs.js";
import { styled } from "./terminal.js";
import { shortened, toJSONLine, visible } from "./text.js";

/** Empty components are left out. Only the parameters, being decoded, can hold a control. */
function table(url: URL): string {
  const row = (name: string, value: string): string =>
    `${styled("dim", name.padEnd(12))}  ${value}\n`;
  const components = COMPONENTS.filter((name) => url[name] !== "").map((name) =>
    row(name, name === "href" ? styled("bold", url.href) : url[name]),
  );
  const params = [...url.searchParams].map((pair, i) =>
    row(
      i === 0 ? "searchParams" : "",
      visible(pair.map((text) => JSON.stringify(text)).join(" = ")),
    ),
  );
  return components.join("") + params.join("");
}

function toJSON(url: URL): string {
  return toJSONLine({ ...componentsOf(url), searchParams: [...url.searchParams] });
}

export const parseCommand: Command = {
  help: `Usage: evergreen-url parse [URL...] [options]

Shows the components of each URL. One that does not parse is reported, and the rest go on.

${INPUT_HELP}

Examples:
  evergreen-url parse "HTTPS://Bücher.example:443/a/../b?q=x+y"
  evergreen-url parse ../logo.png --base https://example.com/docs/intro
  evergreen-url parse --json < links.txt
`,

  run(args) {
    let tables = 0;
    return forEachInput(args, ({ text, place, base, json }: Input): Report => {
      const url = URL.parse(text, base);
      if (!url)
        return {
          ok: false,
          problem: `${place}"${visible(shortened(text))}" is not a URL. ${whyInvalid(text, base)}`,
        };
      return { ok: true, output: json ? toJSON(url) : (tables++ > 0 ? "\n" : "") + table(url) };
    });
  },
};
