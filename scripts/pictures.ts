/** Retakes the README's pictures. It needs `npm run demo` first, and Chromium and pdftoppm on the path. */
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { drawVariant, loadQuestion } from "../src/index.js";
import { launch } from "../test/browser/chromium.js";

const STUDENT = "02610017.pdf";
const browser = await launch();

async function sideBySide(path: string, pictures: readonly Buffer[]): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 2000, height: 1200 } });
  const images = pictures.map((png) => `<img src="data:image/png;base64,${png.toString("base64")}">`);
  await page.setContent(
    `<div style="display:inline-flex;gap:16px;padding:16px;background:#c9ced6">${images.join("")}</div>`,
  );
  await page.locator("div").screenshot({ path });
}

/** The first page of a PDF that holds some text. */
function pageWith(file: string, text: string): Buffer {
  const pages = execFileSync("pdftotext", [file, "-"], { encoding: "utf8" }).split("\f");
  const number = String(1 + pages.findIndex((page) => page.includes(text)));
  return execFileSync("pdftoppm", ["-png", "-gray", "-r", "90", "-f", number, "-l", number, file]);
}

await sideBySide("docs/paper-and-solution.png", [
  pageWith(`output/demo/papers/${STUDENT}`, "Question 3"),
  pageWith(`output/demo/staff/solutions/${STUDENT}`, "A unit vertical reaction at C"),
]);

execFileSync(process.execPath, ["dist/cli/main.js", "practice"]);
const [gap, flexibility] = drawVariant(loadQuestion("propped-frame-spring"), "1").parts.filter(
  (part) => part.kind === "numeric",
);
const screens: Buffer[] = [];
for (const [width, colorScheme] of [
  [860, "light"],
  [380, "dark"],
] as const) {
  const page = await browser.newPage({ viewport: { width, height: 960 }, colorScheme });
  await page.goto(`${pathToFileURL(resolve("output/practice.html"))}#q=propped-frame-spring&seed=1`);
  await page.fill("[name=a]", `${(-(gap?.value ?? 0) / 1000).toPrecision(4)} m down`);
  await page.fill("[name=b]", (1000 * (flexibility?.value ?? 0)).toFixed(0));
  await page.keyboard.press("Enter");
  if (colorScheme === "dark") {
    await page.getByText("Worked solution").click();
    await page
      .getByText("The unit redundant", { exact: true })
      .evaluate((heading) => heading.scrollIntoView());
  } else await page.evaluate("scrollTo(0, 0)");
  screens.push(await page.screenshot());
}
await sideBySide("docs/practice.png", screens);
await browser.close();
