import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";
import { licenceNotices } from "../../scripts/licence-notices.js";

// Finding and loading modules one by one would take longer than a small solve, so the command carries all it needs.
export default defineConfig({
  entry: ["src/boundwise.ts"],
  tsconfig: "../../tsconfig.base.json",
  fixedExtension: false,
  dts: false,
  deps: { onlyBundle: false },
  alias: { "string-width": fileURLToPath(new URL("src/flags/help-width.ts", import.meta.url)) },
  plugins: [licenceNotices()],
});
