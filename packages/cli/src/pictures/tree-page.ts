/* The tree page: the viewer's script and style, and the runs, in one file that asks for nothing else. */
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Run } from "../terminal/tree.ts";
import { packRun } from "./page-data.ts";
import { escapeMarkup } from "./svg.ts";

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/** The build puts the viewer beside the command. */
function asset(name: string): string {
  return readFileSync(new URL(name, import.meta.url), "utf8");
}

/** Each run is two blocks, gzipped and in base64, which keeps a large page small, and no name can be taken for markup. */
export function drawTreePage(runs: readonly Run[]): string {
  const block = (content: string | Float64Array): string =>
    `<script type="text/plain">${gzipSync(content).toString("base64")}</script>`;
  const blocks = runs
    .map(({ title, tree }) => packRun(title, tree))
    .flatMap(({ run, numbers }) => [block(JSON.stringify(run)), block(numbers)]);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>${escapeMarkup(runs.map(({ title }) => title).join(" and "))}: search tree</title>
<style>${asset("viewer.css")}</style>
</head>
<body>
<noscript>This page needs JavaScript to draw the search tree.</noscript>
${blocks.join("\n")}
<script>${asset("viewer.js")}</script>
</body>
</html>
`;
}
