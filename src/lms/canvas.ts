/**
 * A Canvas quiz in QTI 1.2. Canvas allows one numeric blank in a question and picks from each group without
 * regard to the others, so every part is a group of its own, and each of its items is a whole problem.
 */
import { digest } from "../classes/key.js";
import type { Block } from "../documents/blocks.js";
import { marksOf, stageBlocks } from "../documents/question.js";
import type { Exam } from "../questions/exam.js";
import { BASE } from "../questions/question.js";
import { type Blank, blanksOf } from "./blanks.js";
import { WIDTH, WITH_MATHJAX, Writer } from "./markup.js";
import { type Drawn, type Exported, numericOf, type Pool } from "./pools.js";
import { element, manifest, resource, type Xml, xmlFile, zipped } from "./xml.js";

/** Some Canvas clients cut an entry to four decimal places. */
const LEAST_MARGIN = 0.005;

const APART =
  "This problem has its own dimensions and loads. Use no figure or answer from any other question in the quiz.";

/** The base stage, and every stage that leads from it to this one. */
function stagesUpTo(drawn: Drawn, name: string): Block[] {
  const { question, variant } = drawn;
  const parent = question.stages.find((stage) => stage.name === name)?.parent ?? BASE;
  const stage = variant.stages.find((each) => each.name === name);
  const own = stage ? stageBlocks(variant, stage, { width: WIDTH }) : [];
  const unnumbered = own.map(
    (block): Block =>
      block.kind === "figures" ? { ...block, figures: block.figures.map(({ scene }) => ({ scene })) } : block,
  );
  return name === BASE ? unnumbered : [...stagesUpTo(drawn, parent), ...unnumbered];
}

const material = (html: string): Xml =>
  element("material", {}, element("mattext", { texttype: "text/html" }, html));

function metadata(fields: Readonly<Record<string, string | number>>): Xml {
  const entries = Object.entries(fields).map(([label, entry]) =>
    element("qtimetadatafield", {}, element("fieldlabel", {}, label), element("fieldentry", {}, entry)),
  );
  return element("qtimetadata", {}, ...entries);
}

function scoring({ target }: Blank): Xml {
  const bound = (name: string, value: number): Xml => element(name, { respident: "response1" }, value);
  return element(
    "resprocessing",
    {},
    element(
      "outcomes",
      {},
      element("decvar", { maxvalue: 100, minvalue: 0, varname: "SCORE", vartype: "Decimal" }),
    ),
    element(
      "respcondition",
      { continue: "Yes" },
      element("conditionvar", {}, element("other", {})),
      element("displayfeedback", { feedbacktype: "Response", linkrefid: "general_fb" }),
    ),
    element(
      "respcondition",
      { continue: "No" },
      element("conditionvar", {}, bound("vargte", target.low), bound("varlte", target.high)),
      element("setvar", { action: "Set", varname: "SCORE" }, 100),
    ),
  );
}

function item(writer: Writer, ident: string, drawn: Drawn, blank: Blank): Xml {
  const { variant } = drawn;
  const { part, unit, note } = blank;
  const asked = [...part.text, ` Enter a number alone${unit && `, in units of ${unit.replace(/^× /, "")}`}.`];
  const text = writer.blocks([
    { kind: "paragraph", text: [{ kind: "emphasis", text: APART }] },
    ...stagesUpTo(drawn, part.stage),
    { kind: "paragraph", text: asked },
    { kind: "paragraph", text: [note] },
  ]);
  const { sections } = variant.working;
  const solution = writer.solution(
    variant,
    sections.slice(0, 1 + sections.findIndex(({ parts }) => parts.includes(part.id))),
  );
  const box = element("render_fib", { fibtype: "Decimal" }, element("response_label", { ident: "answer1" }));
  return element(
    "item",
    { ident, title: `${drawn.name} (${part.id}) ${variant.title}` },
    element(
      "itemmetadata",
      {},
      metadata({ question_type: "numerical_question", points_possible: part.marks }),
    ),
    element(
      "presentation",
      {},
      material(text),
      element("response_str", { ident: "response1", rcardinality: "Single" }, box),
    ),
    scoring(blank),
    element("itemfeedback", { ident: "general_fb" }, element("flow_mat", {}, material(solution))),
  );
}

const patternOf = ({ variant }: Drawn): string =>
  numericOf(variant)
    .map(({ marks }) => marks)
    .join();

function groupsOf(writer: Writer, quiz: string, { label, drawn }: Pool): readonly Xml[] {
  const blanks = drawn.map((each) => ({ each, blanks: blanksOf(each.variant, LEAST_MARGIN) }));
  return (blanks[0]?.blanks ?? []).map(({ part }, index) => {
    const ident = `${quiz}_${label}_${index + 1}`;
    const selection = element(
      "selection",
      {},
      element("selection_number", {}, 1),
      element("selection_extension", {}, element("points_per_item", {}, part.marks)),
    );
    const items = blanks.flatMap(({ each, blanks }, k) =>
      blanks.slice(index, index + 1).map((blank) => item(writer, `${ident}_${k + 1}`, each, blank)),
    );
    return element(
      "section",
      { ident, title: `${label} (${part.id})` },
      element("selection_ordering", {}, selection),
      ...items,
    );
  });
}

/** A group has one worth, so a `oneOf` keeps only the alternatives that are marked as its first is. */
function alikeInMarks(pool: Pool): Pool {
  const [pattern] = pool.drawn.map(patternOf);
  return { ...pool, drawn: pool.drawn.filter((drawn) => patternOf(drawn) === pattern) };
}

export function canvasPackage(exam: Exam, all: readonly Pool[]): Exported {
  const pools = all.map(alikeInMarks);
  // Importing a package again overwrites what has the same identifiers, so they follow from the variants.
  const quiz = `unitload_${digest(
    exam.title,
    pools.map(({ drawn }) => drawn.map(({ variant }) => variant.identity)),
  ).slice(0, 16)}`;
  const writer = new Writer({ ...WITH_MATHJAX, source: (name) => `%24IMS-CC-FILEBASE%24/images/${name}` });
  const groups = pools.flatMap((pool) => groupsOf(writer, quiz, pool));
  const assessment = element(
    "assessment",
    { ident: quiz, title: exam.title },
    metadata({ cc_maxattempts: 1 }),
    element("section", { ident: "root_section" }, ...groups),
  );
  const points = marksOf(
    pools.flatMap(({ drawn }) => drawn.slice(0, 1).flatMap(({ variant }) => numericOf(variant))),
  );
  const settings = Object.entries({
    title: exam.title,
    quiz_type: "assignment",
    points_possible: points,
    allowed_attempts: 1,
    available: "false",
  });
  const [quizFile, settingsFile] = [`${quiz}/${quiz}.xml`, `${quiz}/assessment_meta.xml`];
  const images = [...writer.images].map(([name, bytes]) => [`images/${name}`, bytes] as const);
  const bytes = zipped([
    manifest(
      { identifier: `${quiz}_manifest`, xmlns: "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1" },
      ["IMS Content", "1.1.3"],
      [
        resource(quiz, "imsqti_xmlv1p2", [quizFile], [`${quiz}_settings`]),
        resource(`${quiz}_settings`, "associatedcontent/imscc_xmlv1p1/learning-application-resource", [
          settingsFile,
        ]),
        ...images.map(([file], index) => resource(`${quiz}_image_${index + 1}`, "webcontent", [file])),
      ],
    ),
    [
      quizFile,
      xmlFile(
        element("questestinterop", { xmlns: "http://www.imsglobal.org/xsd/ims_qtiasiv1p2" }, assessment),
      ),
    ],
    [
      settingsFile,
      xmlFile(
        element(
          "quiz",
          { identifier: quiz, xmlns: "http://canvas.instructure.com/xsd/cccv1p0" },
          ...settings.map(([name, value]) => element(name, {}, value)),
        ),
      ),
    ],
    ...images,
  ]);
  const thinned = pools.filter((pool, index) => pool.drawn.length < (all[index]?.drawn.length ?? 0));
  const notes = [
    `Canvas cannot link the parts of a question, so each of the ${groups.length} parts is a separate problem with its own data. A student works every one from the start: allow more time.`,
    "Canvas gives no partial credit, so slips are not named and earn nothing.",
    ...thinned.map(
      ({ label, drawn }) =>
        `${label}: its alternatives share out their marks differently, so only the ${drawn.length} variants marked like ${drawn[0]?.question.id} are exported.`,
    ),
  ];
  return { bytes, notes };
}
