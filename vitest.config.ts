import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { threadSource } from "./scripts/thread-source.js";

const source = (path: string): string => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url));

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        // Unit tests run on the source.
        plugins: [threadSource()],
        resolve: {
          alias: [
            { find: /^@boundwise\/(\w+)\/internal$/, replacement: source("$1/src/internal") },
            { find: /^@boundwise\/(\w+)$/, replacement: source("$1/src/index") },
          ],
        },
        test: { name: "unit", include: ["{packages/*,bench}/src/**/*.test.ts"], testTimeout: 120_000 },
      },
      {
        // Tests that cross packages run on the build, loaded by Node as a user's program would load it.
        test: {
          name: "built",
          include: ["test/**/*.test.ts"],
          testTimeout: 180_000,
          server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
        },
      },
    ],
  },
});
