// Suites that need something beyond Node and git.

/** The titles of the suites that were skipped, by the reason. */
const skipped = new Map();

/** A suite that is skipped for `reason`, or fails under CI=true, where nothing may be left out. */
export function describeSkipped(title, reason) {
  describe(title, () => {
    it(reason, function () {
      if (process.env.CI === "true") throw new Error(`${title} cannot run: ${reason}`);
      skipped.set(reason, [...(skipped.get(reason) ?? []), title]);
      this.skip();
    });
  });
}

/** Like `describe`, if there is a `tool`. */
export function describeWith(tool, title, suite) {
  if (tool) describe(title, suite);
  else describeSkipped(title, "not installed, see docs/testing.md");
}

/** One line that says what was skipped so far, and why. Undefined if nothing was. */
export function summarizeSkipped() {
  const groups = [...skipped].map(([reason, titles]) => {
    const what = titles.length > 3 ? `${titles.length} suites` : titles.join(", ");
    return `${what} (${reason})`;
  });
  return groups.length > 0 ? `Skipped: ${groups.join("; ")}.` : undefined;
}
