import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/bench.ts", "src/child.ts", "src/highs-script.ts"],
  tsconfig: "../tsconfig.base.json",
  fixedExtension: false,
  dts: false,
});
