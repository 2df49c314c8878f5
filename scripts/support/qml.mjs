// Runs JavaScript in Qt's QML engine.

import { join } from "node:path";
import { writeFiles } from "./project.mjs";
import { run } from "./run.mjs";
import { QML } from "./engines.mjs";

/** Imports `file` of `folder` as `Program`, and gives the value of `expression` and Qt's warnings. */
export async function runQML(folder, file, expression) {
  writeFiles(folder, {
    "main.qml": `import QtQml
      import "${file}" as Program
      QtObject { Component.onCompleted: { try { console.log("=" + ${expression}) } finally { Qt.exit(0) } } }`,
  });
  const { stderr } = await run(QML, ["-a", "core", join(folder, "main.qml")], {
    env: { QML_DISABLE_DISK_CACHE: "1", QT_FORCE_STDERR_LOGGING: "1", LC_ALL: "C.UTF-8" },
  });
  const lines = stderr.trim().split("\n");
  const result = lines.find((line) => line.startsWith("qml: ="));
  if (!result) throw new Error(stderr);
  return {
    value: result.slice("qml: =".length),
    warnings: lines.filter((line) => line !== result),
  };
}
