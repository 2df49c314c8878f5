/** The comment that heads a chunk that holds tables made from Unicode's data. */
export function noticeFor(chunk) {
  const hasTables = Object.entries(chunk.modules).some(
    ([id, { renderedLength }]) => id.endsWith(".generated.js") && renderedLength > 0,
  );
  return hasTables ? "// Includes data copyright Unicode, Inc. See LICENSE." : undefined;
}
