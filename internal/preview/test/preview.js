// Starts `textcadc view` on a program, and opens its page in headless Chromium.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const textcadc = process.env.TEXTCADC ?? fileURLToPath(new URL("../../../bin/textcadc", import.meta.url));

/** Starts the browser that CHROMIUM names, or one on the PATH. */
export function launch() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["google-chrome", "chromium", "chromium-browser"];
  const executablePath =
    process.env.CHROMIUM ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!executablePath) throw new Error("found no Chromium; install it, or set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader"] });
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} program
 * @param {string} name of its file
 */
export async function open(browser, program, name = "design.tcad") {
  const folder = await mkdtemp(join(tmpdir(), "textcad-"));
  /** Saves through a rename, as many editors do. */
  const save = async (/** @type {string} */ text) => {
    await writeFile(join(folder, "new"), text);
    await rename(join(folder, "new"), join(folder, name));
  };
  await save(program);
  const server = spawn(textcadc, ["view", name, "--no-open"], { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
  const [url] = await once(server.stdout, "data");
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  /** @type {string[]} script errors, and requests that leave the server */
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (!request.url().includes(String(url).trim())) faults.push(request.url());
  });
  await page.goto(String(url).trim());
  const close = async () => {
    await page.close();
    server.kill();
    await once(server, "exit");
    await rm(folder, { recursive: true });
  };
  return { page, save, faults, close };
}
