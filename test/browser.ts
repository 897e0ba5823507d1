import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { findProgram } from "./programs.ts";

export const CHROMIUM = findProgram("chromium", "chromium-browser", "google-chrome");

/** A page that lasts for one test, with the errors that it logs and the addresses that it asks for. */
export async function openPage(address, options = {}) {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  const [errors, requests] = [[], []];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(address);
  return { page, errors, requests };
}

/** Serves a folder on loopback for one test, and returns its address. */
export async function serveFolder(folder) {
  const server = createServer(({ url }, response) => {
    const path = join(folder, url === "/" ? "index.html" : url);
    if (!existsSync(path)) return response.writeHead(404).end();
    return response
      .writeHead(200, { "content-type": extname(path) === ".js" ? "text/javascript" : "text/html" })
      .end(readFileSync(path));
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}
