/** Like `describe`. Without the tool the suite is skipped, or fails under CI=true. */
export function describeWith(tool, title, suite) {
  if (tool) return describe(title, suite);
  describe(title, () => {
    it("is not installed: see docs/testing.md", function () {
      if (process.env.CI === "true") throw new Error(`${title} is not installed`);
      this.skip();
    });
  });
}
