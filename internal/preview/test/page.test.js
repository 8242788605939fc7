import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { launch, open } from "./preview.js";

const browser = await launch();
after(() => browser.close());

const triangle = `let side = 40mm; // <img src=x onerror="throw 1">
let a = point(0mm, 0mm);
let b = point(side, 0mm);
let c: Point;
distance(&a, &c) = side;
distance(&b, &c) = side;
`;

/**
 * @param {string} title
 * @param {string} program
 * @param {(preview: Awaited<ReturnType<typeof open>>) => Promise<void>} steps
 */
function visit(title, program, steps) {
  test(title, async () => {
    const preview = await open(browser, program, "<b>design.tcad");
    try {
      await steps(preview);
      assert.deepEqual(preview.faults, []);
    } finally {
      await preview.close();
    }
  });
}

visit("a sketch can be selected, moved, edited, stepped and downloaded", triangle, async ({ page }) => {
  await page.locator("#values .exact", { hasText: "20*sqrt(3) mm" }).waitFor();
  assert.match(await page.innerText("#verdict"), /exact\s+fully constrained/);
  await page.click("#sketch circle[data-name=c]");
  assert.match(await page.innerText("#selection"), /^c\s*<b>design.tcad:4\s+let c: Point;$/);

  const frame = () => page.getAttribute("#sketch svg", "viewBox");
  const fitted = await frame();
  await page.mouse.wheel(0, -300);
  await page.locator(`#sketch svg:not([viewBox="${fitted}"])`).waitFor();
  const zoomed = await frame();
  await page.mouse.down();
  await page.mouse.move(300, 300);
  await page.mouse.up();
  assert.notEqual(await frame(), zoomed);
  await page.keyboard.press("f");
  assert.equal(await frame(), fitted);

  await page.getByLabel("side", { exact: true }).fill("60mm");
  await page.keyboard.press("Enter");
  await page.locator("#values .exact", { hasText: "30*sqrt(3)" }).waitFor();
  const first = await page.innerText("#values .exact");
  await page.click("#next");
  await page.getByText("Solution 2 of 2").waitFor();
  await page.locator("#values .exact", { hasNotText: first }).waitFor();

  await page.click("#download summary");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#formats [value=json]")]);
  assert.equal(JSON.parse(await readFile(await download.path(), "utf8")).values.side.value, 60);
});

visit("a conflict keeps the picture, and shows its lines as text", triangle, async ({ page, save }) => {
  await page.waitForSelector("#sketch svg");
  await save(`${triangle}side = 5mm;\n`);
  await page.waitForSelector("#stale");
  assert.match(await page.innerText("#problems"), /<img src=x[\s\S]*side = 5mm;/);
  assert.equal(await page.locator("img, h1 b").count(), 0);
  assert.ok(await page.isVisible("#sketch circle[data-name=c]"));
  await save(triangle.replace("distance(&b, &c) = side;", ""));
  await page.getByText("1 degree of freedom", { exact: true }).waitFor();
  assert.ok(await page.isHidden("#stale"));
  await page.waitForSelector("#sketch .free circle[data-name=c]");
});

const crate = "object crate {\n  w = 100; d = 100; h = 100;\n  object block { w = .w; d = .d; h = .h; }\n}\n";

for (const [name, program] of [
  ["crate.block", crate],
  ["block", "\n\nlet block = box(30mm, 30mm, 30mm) - cylinder(2mm, 40mm);\n"],
]) {
  visit(`${name} can be picked, orbited and seen as a drawing`, program, async ({ page }) => {
    await page.waitForSelector("#model canvas");
    await page.waitForSelector("#values tr");
    await page.click("#model");
    assert.match(await page.innerText("#selection"), new RegExp(`^${name}\\s*<b>design.tcad:3`));
    const picture = () => page.screenshot({ clip: { x: 200, y: 200, width: 300, height: 300 } });
    const before = await picture();
    await page.mouse.down();
    await page.mouse.move(600, 300);
    await page.mouse.up();
    assert.ok(!before.equals(await picture()));
    await page.click("#tabs [value=sheet]");
    await page.locator("#sheet text", { hasText: "ISOMETRIC" }).waitFor();
  });
}
