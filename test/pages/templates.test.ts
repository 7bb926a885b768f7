import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Resvg } from "@resvg/resvg-js";
import { extractImages } from "unpdf";
import { expect, it, onTestFinished } from "vitest";
import { compileTemplate } from "../../src/documents/template.js";
import { InputError } from "../../src/input/error.js";
import { loadPress } from "../../src/render/pdf/press.js";
import { printed } from "./read-pdf.js";

const values = { title: "Statics", name: "Ann", id: "007", code: "AB12", instructions: [] };
const fill = (text, own = {}) => compileTemplate({ file: "cover.hbs", text })({ ...values, ...own });
const cover = { instructions: [] };

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "unitload-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

it("reads titles, lists, tables and paragraphs", () => {
  const text =
    "# {{title}}\r\n{{#each instructions}}\r\n- {{this}} ({{id}})\r\n{{/each}}\r\n| Id | **{{id}}**\r\n\r\nOne\r\ntwo";
  expect(fill(text, { instructions: ["A", "B"] })).toMatchObject([
    { kind: "paragraph", size: "title", text: ["Statics"] },
    { kind: "list", items: [["A (007)"], ["B (007)"]] },
    { kind: "table", rows: [[["Id"], [{ kind: "strong", text: "007" }]]] },
    { kind: "paragraph", text: ["One", " ", "two"] },
  ]);
});

it.each(["# Big", "**bold** | cell", "a\n[new page]", "{{id}} <b>&amp;", "$& \uE0000\uE001"])(
  "keeps the name %j as text",
  (name) => {
    expect(fill("{{name}}", { name })).toMatchObject([{ kind: "paragraph", text: [name] }]);
  },
);

it.each([
  ["Hello\n{{nmae}}", /cover\.hbs:2: "nmae" cannot be used here\. Use title, /],
  ["{{#if dat}}x{{/if}}", /cover\.hbs:1: "dat"/],
  ["{{#if date}}\n{{seed}}{{/if}}", /cover\.hbs:2: "seed"/],
  ["{{name.constructor}}", /"name\.constructor"/],
  ["{{lookup name 0}}", /takes nothing after/],
  ["{{#with name}}x{{/with}}", /a block is/],
  ["{{> other}}", /partials/],
  ["{{instructions}}", /is a list/],
  ["a\nb\n{{name", /cover\.hbs:3: this is not a valid template/],
  ["{{#if name}}x{{/each}}", /cover\.hbs:1: this is not a valid template/],
  ["[lgo]", /cover\.hbs: \[lgo\] is not a layout line/],
])("refuses the template %j", (text, message) => {
  expect(() => fill(text)).toThrow(InputError);
  expect(() => fill(text)).toThrow(message);
});

it("replaces only the templates that the lecturer's folder holds", () => {
  const { templates } = loadPress({ cover, templates: folderWith({ "cover.hbs": "Ours for {{name}}" }) });
  expect(templates.cover(values)).toMatchObject([{ text: ["Ours for Ann"] }]);
  expect(templates.solution(values)).toEqual(loadPress().templates.solution(values));
});

it("refuses a misspelt template name and a missing folder", () => {
  expect(() => loadPress({ cover, templates: folderWith({ "covr.hbs": "" }) })).toThrow(
    /covr\.hbs: no template has/,
  );
  expect(() => loadPress({ cover, templates: join(folderWith({}), "none") })).toThrow(
    /no such file or folder/,
  );
});

const picture = new Resvg(
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="20" height="20" fill="red"/></svg>',
  { font: { loadSystemFonts: false } },
)
  .render()
  .asPng();

it("prints a logo in proportion, on white where it is transparent", async () => {
  const logo = join(folderWith({ "logo.png": picture }), "logo.png");
  const { pdf } = await printed([{ kind: "logo", alt: "Logo" }], loadPress({ cover: { ...cover, logo } }));
  const [{ data, width, height, channels }] = await extractImages(pdf, 1);
  const colourAt = (x) => [...data.slice((10 * width + x) * channels, (10 * width + x) * channels + 3)];
  expect(width / height).toBe(2);
  expect([colourAt(10), colourAt(width - 10)]).toEqual([
    [255, 0, 0],
    [255, 255, 255],
  ]);
});

it.each([
  ["text", "not a picture"],
  ["cut short", picture.subarray(0, 50)],
])("refuses a logo that is %s", (_, content) => {
  const logo = join(folderWith({ "logo.png": content }), "logo.png");
  expect(() => loadPress({ cover: { ...cover, logo } })).toThrow(/logo\.png: the logo cannot be read/);
});
