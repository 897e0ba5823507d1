import { defineConfig } from "tsdown";

// Any bundler will do. From the root: npx tsdown --config examples/web/tsdown.config.ts, then serve examples/web.
export default defineConfig({
  entry: ["page.js", "worker.js"],
  platform: "browser",
  minify: true,
  dts: false,
  deps: { alwaysBundle: ["boundwise"], onlyBundle: false },
});
