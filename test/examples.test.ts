import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { build } from "tsdown";
import { describe, expect, it } from "vitest";
import { CHROMIUM, openPage, serveFolder } from "./browser.ts";
import { ROOT, workFolder } from "./command.ts";

const linesOf = (name) =>
  execFileSync(process.execPath, [join(ROOT, "examples", name)], { encoding: "utf8" })
    .trim()
    .split("\n");

describe("the example", () => {
  // Three nurses want Saturday off, and only two can have it. Seven nights among five nurses give someone two.
  it("of a roster refuses one wish", () => {
    expect(linesOf("roster.js").at(-1)).toBe("Wishes refused: 1. Most nights for one nurse: 2.");
  });

  // Each ring is walked but for one side of 42, and two roads join the rings.
  it("of a travelling salesman makes one trip through every town", () => {
    const [trip, summary] = linesOf("travelling-salesman.js");
    expect(new Set(trip.split(" ")).size).toBe(30);
    expect(summary).toBe(`The trip is optimal, and ${28 * 42 + 104 + 113} long.`);
  });

  it("of cutting stock meets every order, with as few rolls as its bound allows", () => {
    const lines = linesOf("cutting-stock.js");
    const plan = lines.slice(0, -1).map((line) => line.match(/\d+/g).map(Number));
    const made = (width) =>
      plan.reduce((total, [rolls, ...widths]) => total + rolls * widths.filter((one) => one === width).length, 0);
    for (const [width, count] of [
      [112, 44],
      [83, 71],
      [57, 120],
      [36, 95],
    ])
      expect(made(width)).toBeGreaterThanOrEqual(count);
    expect(lines.at(-1)).toMatch(/^(\d+) rolls, and no plan needs fewer than \1\.$/);
  });

  it.skipIf(!CHROMIUM)("of a web page shows progress from its worker, and stops", async () => {
    const { path } = workFolder();
    await build({ config: join(ROOT, "examples/web/tsdown.config.ts"), outDir: path("site/dist"), logLevel: "silent" });
    cpSync(join(ROOT, "examples/web/index.html"), path("site/index.html"));
    const { page, errors } = await openPage(await serveFolder(path("site")));
    await page.click("#solve");
    await page.getByText(/Least difference so far: \d/).waitFor();
    await page.waitForFunction(() => document.querySelector("progress").value > 0.01);
    await page.click("#stop");
    await page.getByText("Status: aborted.").waitFor();
    expect(await page.textContent("#answer")).toMatch(/^The loads differ by \d+ in all\. The first truck takes \d/);
    expect(errors).toEqual([]);
  });
});
