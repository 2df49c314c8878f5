// Turns the Markdown in a standard's source into HTML. This comes before the HTML is parsed, as it
// does in Bikeshed, since the next step of a list also ends a <p> that was left open.

export const BLOCK_TAGS =
  `aside blockquote caption dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre
  section summary table tbody td tfoot th thead tr ul xmp`.split(/\s+/);

const BLOCK_TAG = new RegExp(`^</?(?:${BLOCK_TAGS.join("|")})\\b`, "i");
const LIST_MARKER = /^(?:\d+\.|[*+-])\s+/;
const VERBATIM = /<!--[^]*?-->|<(pre|xmp|script|style)\b[^]*?<\/\1>/gi;

/** The source's lines, with those that only continue a sentence joined to the one before. */
function unwrap(source, hasMarkdown) {
  const lines = [];
  let isAfterBlank = true;
  for (const line of source.replace(VERBATIM, (text) => text.replaceAll("\n", " ")).split("\n")) {
    // A copy from a web page may have no-break spaces, at which HTML does not end a name.
    const text = line.trim().replace(/\s+/g, " ");
    const indent = line.search(/\S/);
    if (hasMarkdown && LIST_MARKER.test(text))
      lines.push({ indent, isItem: true, text: text.replace(LIST_MARKER, "") });
    else if (BLOCK_TAG.test(text)) lines.push({ indent, text });
    else if (text && isAfterBlank) lines.push({ indent, text: `<p>${text}` });
    else if (text) lines.at(-1).text += ` ${text}`;
    isAfterBlank = text === "";
  }
  return lines;
}

export function markdownToHTML(source) {
  // Without this setting, a line that begins with "1." is taken for a sentence wrapped there.
  const hasMarkdown = /\bmarkdown\s+(?:yes|on|true)\b/i.test(source);
  /** The indent of each list that is open. */
  const lists = [];
  let html = "";
  for (const { indent, isItem, text } of unwrap(source, hasMarkdown)) {
    for (; lists.at(-1) >= indent + (isItem ? 1 : 0); lists.pop()) html += "</ol>";
    if (isItem && lists.at(-1) !== indent) {
      lists.push(indent);
      html += "<ol>";
    }
    const escaped = hasMarkdown
      ? text.replace(/`.*?`/g, (code) => code.replaceAll("<", "&lt;"))
      : text;
    html += `${isItem ? "<li>" : ""}${escaped}\n`;
  }
  return html;
}
