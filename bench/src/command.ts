import { fileURLToPath } from "node:url";

/** The built command. The path is relative to the built benchmark. */
export const COMMAND: string = fileURLToPath(new URL("../../packages/cli/dist/boundwise.js", import.meta.url));
