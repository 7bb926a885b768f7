/** Makes the practice page: one file that holds the app, its styles and its questions. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { InputError } from "../input/error.js";
import { packagePath } from "../input/files.js";
import { located } from "../input/yaml.js";
import { drawVariant } from "../questions/draw.js";
import type { Question } from "../questions/question.js";
import { escapeHtml } from "../render/escape.js";
import { BLOCK_STYLES } from "../render/styles.js";
import { type Contents, entryOf } from "./contents.js";

export const PRACTICE_TITLE = "Structural analysis practice";

const bundled = (name: string): string => readFileSync(packagePath("dist", "page", name), "utf8");

function contentsOf(questions: readonly Question[], title: string): Contents {
  const entries = questions.map((question, index) => {
    const twin = questions.slice(0, index).find(({ id }) => id === question.id);
    if (twin)
      throw new InputError(`its id, "${question.id}", is also that of ${twin.source.file}. Change one.`, {
        file: question.source.file,
      });
    // A question that cannot be drawn is the lecturer's to hear of, not a student's.
    drawVariant(question, "practice");
    return located(question.locate, () => entryOf(question));
  });
  return { title, entries };
}

export function practicePage(questions: readonly Question[], title: string = PRACTICE_TITLE): string {
  const script = bundled("app.js");
  const digest = createHash("sha256").update(script).digest("base64");
  // The policy forbids every request. Handlebars, which fills in the wording, compiles its templates.
  const policy = `default-src 'none'; script-src 'sha256-${digest}' 'unsafe-eval'; style-src 'unsafe-inline'; font-src data:; img-src data:`;
  const contents = JSON.stringify(contentsOf(questions, title)).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${BLOCK_STYLES}${bundled("app.css")}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<div id="app"></div>
<script type="application/json" id="contents">${contents}</script>
<script>${script}</script>
</body>
</html>
`;
}
