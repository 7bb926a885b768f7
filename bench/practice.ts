/** How long the practice page takes to show each question of the bank: `npx tsx bench/practice.ts`. */
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bankIds } from "../src/questions/bank.js";
import { launch } from "../test/browser/chromium.js";
import { unitload } from "./command.js";

const dir = mkdtempSync(join(tmpdir(), "unitload-"));
unitload("practice", "--out", dir);
const file = join(dir, "practice.html");
console.log(`practice.html is ${(statSync(file).size / 1e6).toFixed(2)} MB.`);

const browser = await launch();
const page = await browser.newPage();
await page.goto(pathToFileURL(file).href);
await page.waitForTimeout(3000);

/** From the change of address until the page is laid out. It runs in the page. */
const TIMED = `(hash) => new Promise((done) => {
  const start = performance.now();
  addEventListener("hashchange", () => done(document.body.offsetHeight && performance.now() - start), { once: true });
  location.hash = hash;
})`;

for (const round of ["A question's first variant", "Each later variant"]) {
  const times: number[] = [];
  for (const id of bankIds()) {
    times.push(await page.evaluate(`(${TIMED})("q=${id}&seed=${round.length}")`));
    await page.waitForTimeout(300);
  }
  times.sort((a, b) => a - b);
  const at = (share: number): string => `${times[Math.floor(share * (times.length - 1))]?.toFixed(0)} ms`;
  console.log(`${round}: median ${at(0.5)}, 90th percentile ${at(0.9)}, slowest ${at(1)}.`);
}
await browser.close();
rmSync(dir, { recursive: true });
