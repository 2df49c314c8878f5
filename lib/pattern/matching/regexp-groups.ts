// What must be known of an expression's groups, to tell whether an engine can be trusted with them.

export interface Group {
  /** Such as "(", "(?=" or "(?<name>". */
  readonly opener: string;
  /** The number of its capture, or 0. */
  readonly capture: number;
  /** Such as "", "?" or "+?". */
  quantifier: string;
  /** An "a" for each term that must consume something, and a "|" between alternatives. */
  outline: string;
  canBeEmpty?: boolean;
  /** Whether it is, or holds, a capture that can be empty. */
  hasEmptyCapture?: boolean;
  /** Whether it holds a quantifier on what may be longer than one character. */
  hasLoop?: boolean;
}

export interface Structure {
  /** The whole expression, and then its groups in the order in which they start. */
  readonly groups: Group[];
  /** The capture that each backreference names, or 0 if it stands inside that capture. */
  readonly references: number[];
}

/** An assertion, or a token whose quantifier allows none of it. */
const MAY_CONSUME_NOTHING = /^(?:[$^]|\\[Bb]|\\?.(?:[*?]|\{0+[,}]))/;

export function isLookaround(group: Group): boolean {
  return /[=!]/.test(group.opener);
}

function addTerm(group: Group, token: string): void {
  if (!MAY_CONSUME_NOTHING.test(token)) group.outline += token === "|" ? token : "a";
}

function close(group: Group, parent: Group, token: string): void {
  group.quantifier = token.slice(1);
  group.canBeEmpty = /(?:^|\|)(?:\||$)/.test(group.outline);
  if (group.canBeEmpty && group.capture) group.hasEmptyCapture = true;
  if (group.hasEmptyCapture) parent.hasEmptyCapture = true;
  if (group.hasLoop || group.quantifier) parent.hasLoop = true;
  if (!group.canBeEmpty && !isLookaround(group)) addTerm(parent, token);
}

export function readStructure(tokens: string[]): Structure {
  const groups: Group[] = [];
  const references: number[] = [];
  /** The groups that have started and not ended, the innermost first. */
  const open: Group[] = [];
  let captureCount = 0;
  for (const token of ["(?:"].concat(tokens)) {
    if (token[0] === "(") {
      const capture = /[(>]$/.test(token) ? ++captureCount : 0;
      open.unshift({ opener: token, capture, quantifier: "", outline: "" });
      groups.push(open[0]);
    } else if (token[0] === ")") {
      close(open.shift()!, open[0], token);
    } else if (/^\\\d/.test(token)) {
      const capture = parseInt(token.slice(1));
      references.push(open.some((group) => group.capture === capture) ? 0 : capture);
      if (/.\D/.test(token)) open[0].hasLoop = true;
    } else {
      addTerm(open[0], token);
    }
  }
  return { groups, references };
}
