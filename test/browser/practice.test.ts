import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { folderWith, ROOT, unitload } from "../run/command.js";
import { launch } from "./chromium.js";

/** A propped cantilever, whose prop takes 3wL/8 = 45 kN and whose fixed end takes wL²/8 = 90 kNm. */
const PROPPED = `id: own
title: "Own <b>beam</b> </script><!--"
topics: [beams]
structure:
  nodes: { A: [0, 0], B: [6, 0] }
  members: { AB: { EI: 200000 } }
  supports: { A: fixed, B: roller }
  loads: [{ member: AB, wy: -20 }]
  redundants: [reaction.B.y]
text: "Analyse the <i>beam</i>."
parts:
  - { id: a, ask: reaction.B.y, marks: 4 }
  - { id: b, ask: moment.AB.A, marks: 6 }
  - { id: c, sketch: moment, marks: 2 }
`;

const dir = folderWith({ "own.yaml": PROPPED, "bad.json": '{"kind":"unitload-progress","format":9}' });
const RELEASED = join(ROOT, "test/fixtures/released/1/progress.json");
let browser = null;
let faults = [];

beforeAll(async () => {
  expect(unitload(dir, "practice", "--out", "bank").status).toBe(0);
  expect(unitload(dir, "practice", "own.yaml", "--out", "own").status).toBe(0);
  browser = await launch();
});
afterAll(() => browser?.close());
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  const found = faults;
  faults = [];
  expect(found, "errors and network requests").toEqual([]);
});

async function open(folder, hash = "", { before, ...options } = {}) {
  const page = await (await browser.newContext(options)).newPage();
  page.setDefaultTimeout(20_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => /^(?:file|data|blob):/.test(request.url()) || faults.push(request.url()));
  page.on("dialog", (dialog) => dialog.accept());
  await before?.(page);
  await page.goto(pathToFileURL(join(dir, folder, "practice.html")) + hash);
  return page;
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const box = (page, name) => page.locator(`input[name="${name}"]`);
const shows = (page, text) => page.getByText(text).first().waitFor();

async function answer(page, answers) {
  for (const [name, text] of Object.entries(answers)) await box(page, name).fill(text);
  await page.keyboard.press("Enter");
}

const verdicts = async (page) => {
  await shows(page, /out of/);
  return page.locator(".verdict:visible").allInnerTexts();
};

it("is one file of under 2 MB", () => {
  expect(statSync(join(dir, "bank/practice.html")).size).toBeLessThan(2e6);
});

it("gives full marks for right answers, and shows how each was read as it is typed", async () => {
  const page = await open("own", "#q=own&seed=1");
  await box(page, "a").pressSequentially("45000 N up");
  await shows(page, /Read as 45\skN/);
  await box(page, "b").fill("1/0");
  expect(await page.locator(".reading").nth(1).innerText()).not.toMatch(/Read as|^$/);
  await answer(page, { b: "90 hogging" });
  await shows(page, "10 out of 10");
});

it("keeps a lecturer's text as text", async () => {
  const page = await open("own", "#q=own&seed=1");
  expect(await page.locator("h1").innerText()).toBe("Own <b>beam</b> </script><!--");
  await shows(page, "Analyse the <i>beam</i>.");
});

it("names a slip, and follows a wrong answer through", async () => {
  const page = await open("own", "#q=own&seed=1");
  await answer(page, { a: "-45", b: "" });
  expect((await verdicts(page))[0]).toMatch(/A slip.*sign.*0\/4/);
  // With a prop force of 51.3 kN, the moment at A is 51.3 × 6 − 360.
  await answer(page, { a: "51.3", b: "-52.2" });
  await shows(page, "6 out of 10");
  expect((await verdicts(page))[1]).toMatch(/Follows correctly.*\(a\).*6\/6/);
});

it("reveals one more step with each hint, and the whole solution on request", async () => {
  const page = await open("own", "#q=own&seed=1");
  await press(page, "Hints");
  await shows(page, "degree of indeterminacy");
  const first = await page.locator(".hints").innerText();
  expect(first).not.toContain("45");
  await press(page, "Next hint");
  await shows(page, /^2 of \d+$/);
  expect((await page.locator(".hints").innerText()).length).toBeGreaterThan(first.length);
  await press(page, "Worked solution");
  await shows(page, /The vertical reaction at B is 45\skN upwards/);
  expect(await page.locator(".help math").count()).toBeGreaterThan(10);
  expect(await page.locator(".help svg").count()).toBeGreaterThan(3);
});

it("guides a student to the first wrong step", async () => {
  const page = await open("own", "#q=own&seed=1");
  await press(page, "Guide me");
  const fill = async (...values) => {
    const boxes = page.locator(".exercise input");
    for (const [index, value] of values.entries()) await boxes.nth(index).fill(value);
    await press(page, "Check these steps");
  };
  await fill("360");
  await shows(page, "has the wrong sign");
  await fill("-360", "120");
  await page.locator(".exercise").getByText("The unit redundant").waitFor();
  await fill("6");
  await page.locator(".exercise").getByText("Gaps and flexibilities").waitFor();
  // wL⁴/8 = 3240 is right, and L³/3 is 72.
  await fill("-3240", "108");
  await shows(page, "is the first value that is wrong");
  expect(await page.locator('[aria-invalid="true"]').inputValue()).toBe("108");
});

it("keeps answers and progress over a reload, counting the first check alone", async () => {
  const page = await open("own", "#q=own&seed=1");
  await answer(page, { a: "45" });
  await answer(page, { b: "-90" });
  await page.reload();
  await shows(page, "10 out of 10");
  await page.getByRole("link").click();
  expect(await page.locator(".progress tbody").innerText()).toMatch(/Beams\s+1\s+40%/);
});

it("imports released progress, exports it whole, and refuses a newer format", async () => {
  const page = await open("bank");
  await page.locator("[type=file]").setInputFiles(join(dir, "bad.json"));
  await shows(page, /bad.json was not imported: it is in format 9/);
  await page.locator("[type=file]").setInputFiles(RELEASED);
  await shows(page, "Added 2 attempts");
  await shows(page, "Beams is your weakest topic, at 25%");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export progress")]);
  const read = (file) => JSON.parse(readFileSync(file, "utf8"));
  expect(read(await download.path())).toEqual(read(RELEASED));
});

it("works when storage is blocked, and says so", async () => {
  const block = () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("Blocked", "SecurityError");
      },
    });
  const page = await open("own", "#q=own&seed=1", { before: (page) => page.addInitScript(block) });
  await answer(page, { a: "45", b: "-90" });
  await page.getByRole("link").click();
  await shows(page, "does not let the page save");
  expect(await page.locator(".progress tbody").innerText()).toMatch(/100%/);
});

it("leaves saved progress that it cannot read as it is", async () => {
  const page = await open("own", "#q=own&seed=1");
  const newer = '{"kind":"unitload-progress","format":2}';
  await page.evaluate((text) => localStorage.setItem("unitload.progress", text), newer);
  await answer(page, { a: "45" });
  await page.getByRole("link").click();
  await shows(page, "from a newer page");
  expect(await page.evaluate(() => localStorage.getItem("unitload.progress"))).toBe(newer);
});

it("marks a mock exam when its time runs out, though the page was reloaded", async () => {
  const page = await open("own", "", { before: (page) => page.clock.install() });
  await box(page, "questions").fill("1");
  await box(page, "minutes").fill("20");
  await press(page, "Set a mock exam");
  await press(page, "Start the clock");
  await box(page, "Q1.a").fill("45");
  expect(await page.getByRole("button", { name: /Hint|solution|Check/ }).count()).toBe(0);
  await page.clock.fastForward("15:30");
  await page.reload();
  await shows(page, "Under 5 minutes");
  await page.clock.fastForward("05:00");
  await shows(page, "Mock exam: 4 out of 10");
});

it("can be used by keyboard alone, and puts the problem in the address", async () => {
  const page = await open("own");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await box(page, "a").waitFor();
  expect(page.url()).toMatch(/#q=own&seed=\w+$/);
  for (const text of ["45", "-90"]) {
    await page.keyboard.press("Tab");
    await page.keyboard.type(text);
  }
  await page.keyboard.press("Enter");
  await shows(page, "10 out of 10");
});

it("draws the command line's variant of every question in the bank", async () => {
  const { drawVariant, loadQuestion, listBank } = await import("../../dist/index.js");
  const page = await open("bank");
  const preview = JSON.parse(unitload(dir, "preview", "inclined-frame", "--seed", "é &=#", "--json").stdout);
  const fromLibrary = listBank().map(({ id }) => [id, "same", drawVariant(loadQuestion(id), "same")]);
  for (const [q, seed, { parts }] of [["inclined-frame", "é &=#", preview], ...fromLibrary]) {
    await page.evaluate(
      (hash) => Object.assign(location, { hash }).hash,
      `#${new URLSearchParams({ q, seed })}`,
    );
    await shows(page, `This is ${q} with the seed ${seed}`);
    const numeric = parts.filter(({ value }) => value !== undefined);
    await answer(page, Object.fromEntries(numeric.map(({ id, value }) => [id, value.toPrecision(6)])));
    expect(
      (await verdicts(page)).filter((text) => !text.includes("Correct.")),
      q,
    ).toEqual([]);
  }
});

it("fits every worked solution in the bank to a phone's width", async () => {
  const { listBank } = await import("../../dist/index.js");
  const page = await open("bank", "", { viewport: { width: 360, height: 800 } });
  for (const { id } of listBank()) {
    await page.evaluate((hash) => Object.assign(location, { hash }).hash, `#q=${id}&seed=phone`);
    await shows(page, `This is ${id} with the seed phone`);
    await press(page, "Worked solution");
    await page.locator(".answer").first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), id).toBeLessThanOrEqual(360);
  }
});

it.each([
  ["light", 1100],
  ["dark", 360],
])("passes axe-core and does not scroll sideways, in %s at %i px", async (colorScheme, width) => {
  const page = await open("bank", "", { colorScheme, viewport: { width, height: 800 } });
  await page.evaluate(axe.source);
  const audit = async (view) => {
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
      view,
    ).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBeLessThanOrEqual(width);
  };
  await page.locator("[type=file]").setInputFiles(RELEASED);
  await shows(page, "Added 2");
  await audit("home");
  await page.goto(`${page.url()}#q=braced-panel-truss&seed=1`);
  await answer(page, { a: "1", b: "what" });
  for (const help of ["Hints", "Guide me", "Worked solution"]) {
    await press(page, help);
    await audit(help);
  }
  await page.goto(page.url().replace(/#.*/, "#mock=three-span-beam&seed=1&minutes=30"));
  await press(page, "Start the clock");
  await audit("mock exam");
  await press(page, "Hand in");
  await page.getByText("Worked solution").click();
  await shows(page, "Compatibility");
  await audit("marked mock exam");
});
