// Builds the page from nodes. A string only ever becomes a text node.

export type Content = Node | string;

/** Controls, and all else that is unseen or moves its neighbours. */
const UNSEEN = /([\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}])/u;

/** More rows than this would make typing slow. */
export const MAX_ROWS = 200;

export function element(
  tag: string,
  attributes: Record<string, string>,
  ...content: Content[]
): HTMLElement {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...content);
  return node;
}

/** `text`, with what cannot be seen spelled out. */
export function visible(text: string): DocumentFragment {
  const fragment = new DocumentFragment();
  for (const [i, part] of text.split(UNSEEN).entries()) {
    const name = (): string =>
      `U+${part.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
    if (part !== "")
      fragment.append(i % 2 === 0 ? part : element("span", { class: "unseen" }, name()));
  }
  return fragment;
}

export function code(text: string): HTMLElement {
  return element("code", {}, visible(text));
}

export function note(text: string): HTMLElement {
  return element("p", { class: "quiet" }, text);
}

export function row(heading: Content, ...cells: Content[]): HTMLElement {
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, heading),
    ...cells.map((cell) => element("td", {}, cell)),
  );
}

export function table(headings: string[], rows: HTMLElement[]): HTMLElement {
  const head = element(
    "tr",
    {},
    ...headings.map((heading) => element("th", { scope: "col" }, heading)),
  );
  return element(
    "table",
    {},
    headings.length > 0 ? element("thead", {}, head) : "",
    element("tbody", {}, ...rows),
  );
}

/** Says how many of `total` items were left out, if any were. */
export function overflow(total: number): Content {
  return total > MAX_ROWS ? note(`${total - MAX_ROWS} more are not shown.`) : "";
}
