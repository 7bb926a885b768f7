/** Rewrites docs/gallery.md and its pictures from the bank. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { marksOf } from "../src/documents/question.js";
import { questionFigure } from "../src/figures/question-figure.js";
import { drawVariant, listBank, loadQuestion } from "../src/index.js";
import { scenePng } from "../src/render/png.js";

rmSync("docs/gallery", { recursive: true, force: true });
mkdirSync("docs/gallery");

const entries = listBank().map(({ id, title, topics, modelledOn }) => {
  const { stages, parts } = drawVariant(loadQuestion(id), "bank");
  for (const stage of stages.slice(0, 1))
    writeFileSync(`docs/gallery/${id}.png`, scenePng(questionFigure(stage, { width: 400 }), 1.6));
  const about = [
    `\`${id}\``,
    `${marksOf(parts)} marks`,
    topics.join(", "),
    ...(modelledOn ? [`modelled on ${modelledOn}`] : []),
  ];
  return `## ${title}\n\n${about.join(" · ")}\n\n![${title}](gallery/${id}.png)\n`;
});

const opening =
  "# The bank\n\nOne variant of each question. `unitload preview ID --seed bank` prints the same variant in full, with its solution.\n";
writeFileSync("docs/gallery.md", [opening, ...entries].join("\n"));
