import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/index.ts", "src/internal.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  tsconfig: "../../tsconfig.base.json",
  dts: true,
});
