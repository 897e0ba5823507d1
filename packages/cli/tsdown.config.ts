import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";
import { licenceNotices } from "../../scripts/licence-notices.js";

const common = { tsconfig: "../../tsconfig.base.json", dts: false, deps: { onlyBundle: false } } as const;

export default defineConfig([
  // Finding and loading modules one by one would take longer than a small solve, so the command carries all it needs.
  {
    ...common,
    entry: ["src/boundwise.ts"],
    fixedExtension: false,
    alias: { "string-width": fileURLToPath(new URL("src/flags/help-width.ts", import.meta.url)) },
    plugins: [licenceNotices()],
  },
  // The command copies these two files into each tree page.
  {
    ...common,
    entry: ["src/viewer/viewer.ts"],
    format: "iife",
    platform: "browser",
    minify: true,
    outputOptions: { entryFileNames: "viewer.js" },
    copy: ["src/viewer/viewer.css"],
    plugins: [licenceNotices("VIEWER-LICENSES.txt")],
  },
]);
