import { join } from "node:path";
import { DATA, describeWithData } from "../support/data.mjs";
import { assertIdnaTestFile, FLAGS } from "./idna-test-file.mjs";

describeWithData("Unicode's data", () => {
  it("passes IdnaTestV2.txt with every flag", () => {
    const options = Object.fromEntries(Object.keys(FLAGS).map((flag) => [flag, true]));
    assertIdnaTestFile(join(DATA, "unicode"), options);
  });
});
