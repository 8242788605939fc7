// Prints the median milliseconds from saving a program to its new picture in the page, and those
// of a whole `textcadc build` of it, as a line of JSON for each file named.
//
// The picture counts as there when the browser has run the frame that paints it.

import { spawnSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { launch, open, textcadc } from "./preview.js";

const rounds = 9;

/** @param {number[]} times */
function median(times) {
  return Math.round(times.sort((a, b) => a - b)[times.length >> 1] * 10) / 10;
}

/** Runs in the page. */
function timeNextPicture() {
  const painted = new Promise((resolve) => {
    const afterFrame = () => requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
    document.addEventListener("drawn", afterFrame, { once: true });
  });
  return { painted };
}

const browser = await launch();
for (const file of process.argv.slice(2)) {
  const program = await readFile(file, "utf8");
  const { page, path, save, close } = await open(browser, program);
  await page.waitForSelector(".view > *");
  const [view, build] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  for (let round = 0; round < rounds; round++) {
    await page.waitForSelector("#busy", { state: "hidden" });
    await sleep(300);
    const started = performance.now();
    spawnSync(textcadc, ["build", path], { stdio: "ignore" });
    build.push(performance.now() - started);
    const timer = await page.evaluateHandle(timeNextPicture);
    const saved = Date.now();
    await save(`${program}\n// ${round}\n`);
    view.push(Number(await timer.evaluate((pending) => pending.painted)) - saved);
  }
  console.log(JSON.stringify({ file, view: median(view), build: median(build) }));
  await close();
}
await browser.close();
