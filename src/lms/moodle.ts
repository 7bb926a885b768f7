/** Moodle XML: a category for each question, holding a cloze question for each variant. */
import { toFigures } from "../marking/format.js";
import type { Exam } from "../questions/exam.js";
import { escapeHtml } from "../render/escape.js";
import { type Blank, blanksOf, reach, type Target } from "./blanks.js";
import { type Dialect, numbered, WITH_MATHJAX, Writer } from "./markup.js";
import { type Drawn, type Exported, numericOf, type Pool } from "./pools.js";
import { cdata, element, type Xml, xmlFile } from "./xml.js";

/** Moodle adds a slack of up to 1e-14 to every tolerance. */
const LEAST_MARGIN = 1e-8;
const MOST_SCALE = 10_000;

/** Braces in wording could otherwise be read as a blank. */
const MOODLE: Dialect = {
  ...WITH_MATHJAX,
  text: (text) => WITH_MATHJAX.text(text).replace(/[{}]/g, numbered),
  source: (name) => `@@PLUGINFILE@@/${name}`,
};

/** Moodle decodes a blank's feedback once and then shows it as HTML, so it is escaped twice. */
const feedback = (text: string): string =>
  escapeHtml(text)
    .replaceAll("&", "&amp;")
    .replace(/[{}~#\\]/g, numbered);

/** A tolerance is the same on both sides, so a lopsided range is given by its middle. */
function numerical({ value, low, high }: Target): string {
  const middle = (low + high) / 2;
  const centre = Math.abs(middle - value) <= 1e-9 * (high - low) ? value : toFigures(middle, 12);
  return `${centre}:${Math.max(reach(centre, low), reach(centre, high))}`;
}

/** The first alternative that matches counts, so the right answer leads. */
function cloze({ part, target, slips }: Blank, scale: number): string {
  const named = slips.map(
    (slip) => `~%${Math.round(100 * slip.credit)}%${numerical(slip.target)}#${feedback(slip.message)}`,
  );
  return `{${Math.max(1, Math.round(part.marks * scale))}:NUMERICAL:=${numerical(target)}${named.join("")}}`;
}

/** The least factor that makes every mark a whole number, since Moodle prints a blank with any other weight. */
function scaleFor(pools: readonly Pool[]): number {
  const marks = [
    ...new Set(
      pools.flatMap(({ drawn }) =>
        drawn.flatMap(({ variant }) => numericOf(variant).map((part) => part.marks)),
      ),
    ),
  ];
  let scale = 1;
  while (scale < MOST_SCALE && marks.some((mark) => Math.abs(mark * scale - Math.round(mark * scale)) > 1e-6))
    scale++;
  return scale;
}

function html(name: string, write: (writer: Writer) => string): Xml {
  const writer = new Writer(MOODLE);
  const text = element("text", {}, cdata(write(writer)));
  const files = [...writer.images].map(([file, bytes]) =>
    element("file", { name: file, path: "/", encoding: "base64" }, Buffer.from(bytes).toString("base64")),
  );
  return element(name, { format: "html" }, text, ...files);
}

function question({ name, variant }: Drawn, exam: Exam, scale: number): Xml {
  const blanks = blanksOf(variant, LEAST_MARGIN, exam.credit);
  return element(
    "question",
    { type: "cloze" },
    element("name", {}, element("text", {}, `${name} ${variant.title}`)),
    html("questiontext", (writer) => writer.question(variant, blanks, (blank) => cloze(blank, scale))),
    html("generalfeedback", (writer) => writer.solution(variant)),
    element("penalty", {}, 0),
    element("hidden", {}, 0),
  );
}

function category(exam: Exam, { label }: Pool): Xml {
  // A doubled slash is a slash in a name. One at either end of the name would still read as a separator.
  const title = exam.title
    .replaceAll("/", "//")
    .replace(/^\/|\/$/g, (slash, at: number) => (at === 0 ? ` ${slash}` : `${slash} `));
  return element(
    "question",
    { type: "category" },
    element("category", {}, element("text", {}, `$course$/top/${title}/${label}`)),
  );
}

export function moodleXml(exam: Exam, pools: readonly Pool[]): Exported {
  const scale = scaleFor(pools);
  const questions = pools.flatMap((pool) => [
    category(exam, pool),
    ...pool.drawn.map((drawn) => question(drawn, exam, scale)),
  ]);
  const credits = [exam.credit.slip, ...Object.values(exam.credit.slips)];
  const isRounded = credits.some((credit) => Math.abs(100 * credit - Math.round(100 * credit)) > 1e-9);
  const notes = [
    ...(scale > 1
      ? [
          `Moodle's weights are whole numbers, so each is ${scale} times the part's marks. Set each question's maximum in the quiz.`,
        ]
      : []),
    ...(isRounded ? ["The credit for slips is rounded to a whole percentage."] : []),
  ];
  return { bytes: xmlFile(element("quiz", {}, ...questions)), notes };
}
