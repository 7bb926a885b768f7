/** A QTI 2.1 package: an item for each variant, and a test that picks one of each question's. */
import { marksOf } from "../documents/question.js";
import { roundMark } from "../marking/mark.js";
import type { Exam } from "../questions/exam.js";
import { escapeHtml } from "../render/escape.js";
import { mathml } from "../render/mathml.js";
import { type Blank, blanksOf, type Target } from "./blanks.js";
import { type Dialect, Writer } from "./markup.js";
import type { Drawn, Exported, Pool } from "./pools.js";
import { element, manifest, resource, type Xml, xmlFile, zipped } from "./xml.js";

const NAMESPACE = {
  xmlns: "http://www.imsglobal.org/xsd/imsqti_v2p1",
  "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
  "xsi:schemaLocation":
    "http://www.imsglobal.org/xsd/imsqti_v2p1 http://www.imsglobal.org/xsd/qti/qtiv2p1/imsqti_v2p1p1.xsd",
};

const QTI: Dialect = {
  text: escapeHtml,
  // QTI 2.1 takes MathML 2, whose `math` element has no `displaystyle`.
  maths: (maths, display) =>
    mathml(maths).replace(
      /(?<=^<math[^>]*>)(.*)(?=<\/math>$)/s,
      display ? '<mstyle displaystyle="true">$1</mstyle>' : "$1",
    ),
  source: (name) => `images/${name}`,
  table: "",
};

const responseOf = (index: number): string => `RESPONSE_${index + 1}`;
const slipOf = (index: number, slip: number): string => `SLIP_${index + 1}_${slip + 1}`;
const float = (value: number): Xml => element("baseValue", { baseType: "float" }, value);
const variable = (identifier: string): Xml => element("variable", { identifier });
const set = (identifier: string, value: Xml): Xml => element("setOutcomeValue", { identifier }, value);
const show = (name: string): Xml =>
  set(
    "FEEDBACK",
    element("multiple", {}, variable("FEEDBACK"), element("baseValue", { baseType: "identifier" }, name)),
  );

function score(identifier: string, start: number): Xml {
  return element(
    "outcomeDeclaration",
    { identifier, cardinality: "single", baseType: "float" },
    element("defaultValue", {}, element("value", {}, start)),
  );
}

function condition({ part, target, slips }: Blank, index: number): Xml {
  // The interval surrounds the first operand, so that is the key.
  const matches = ({ value, below, above }: Target): Xml =>
    element(
      "equal",
      { toleranceMode: "absolute", tolerance: `${below} ${above}` },
      float(value),
      variable(responseOf(index)),
    );
  const award = (credit: number): Xml =>
    set("SCORE", element("sum", {}, variable("SCORE"), float(roundMark(credit * part.marks))));
  return element(
    "responseCondition",
    {},
    element("responseIf", {}, matches(target), award(1)),
    ...slips.map((slip, k) =>
      element("responseElseIf", {}, matches(slip.target), award(slip.credit), show(slipOf(index, k))),
    ),
  );
}

const feedback = (identifier: string, xml: string): Xml =>
  element("modalFeedback", { outcomeIdentifier: "FEEDBACK", identifier, showHide: "show" }, { xml });

function item(writer: Writer, { name, variant }: Drawn, exam: Exam): Xml {
  const blanks = blanksOf(variant, 0, exam.credit);
  const box = (_: Blank, index: number): string =>
    element("textEntryInteraction", { responseIdentifier: responseOf(index), expectedLength: 12 }).xml;
  return element(
    "assessmentItem",
    {
      ...NAMESPACE,
      identifier: name,
      title: `${name} ${variant.title}`,
      adaptive: "false",
      timeDependent: "false",
    },
    ...blanks.map(({ target }, index) =>
      element(
        "responseDeclaration",
        { identifier: responseOf(index), cardinality: "single", baseType: "float" },
        element("correctResponse", {}, element("value", {}, target.value)),
      ),
    ),
    score("SCORE", 0),
    score("MAXSCORE", marksOf(blanks.map(({ part }) => part))),
    element("outcomeDeclaration", {
      identifier: "FEEDBACK",
      cardinality: "multiple",
      baseType: "identifier",
    }),
    element("itemBody", {}, { xml: writer.question(variant, blanks, box) }),
    element("responseProcessing", {}, set("SCORE", float(0)), ...blanks.map(condition), show("SOLUTION")),
    ...blanks.flatMap(({ part, slips }, index) =>
      slips.map(({ message }, k) =>
        feedback(slipOf(index, k), `<p>${writer.rich([`(${part.id}) ${message}`])}</p>`),
      ),
    ),
    feedback("SOLUTION", writer.solution(variant)),
  );
}

function test(exam: Exam, pools: readonly Pool[]): Xml {
  const sections = pools.map(({ label, drawn }) =>
    element(
      "assessmentSection",
      { identifier: label, title: label, visible: "true" },
      element("selection", { select: 1 }),
      ...drawn.map(({ name }) => element("assessmentItemRef", { identifier: name, href: `${name}.xml` })),
    ),
  );
  return element(
    "assessmentTest",
    { ...NAMESPACE, identifier: "test", title: exam.title },
    score("SCORE", 0),
    element(
      "testPart",
      { identifier: "paper", navigationMode: "nonlinear", submissionMode: "simultaneous" },
      ...sections,
    ),
    element(
      "outcomeProcessing",
      {},
      set("SCORE", element("sum", {}, element("testVariables", { variableIdentifier: "SCORE" }))),
    ),
  );
}

export function qti21Package(exam: Exam, pools: readonly Pool[]): Exported {
  const files = new Map<string, Uint8Array>([["test.xml", xmlFile(test(exam, pools))]]);
  const all = pools.flatMap(({ drawn }) => drawn);
  const items = all.map((drawn) => {
    const writer = new Writer(QTI);
    files.set(`${drawn.name}.xml`, xmlFile(item(writer, drawn, exam)));
    for (const [name, bytes] of writer.images) files.set(QTI.source(name), bytes);
    return resource(drawn.name, "imsqti_item_xmlv2p1", [
      `${drawn.name}.xml`,
      ...[...writer.images.keys()].map(QTI.source),
    ]);
  });
  const resources = [
    resource(
      "test",
      "imsqti_test_xmlv2p1",
      ["test.xml"],
      all.map(({ name }) => name),
    ),
    ...items,
  ];
  const contents = manifest(
    { identifier: "manifest", xmlns: "http://www.imsglobal.org/xsd/imscp_v1p1" },
    ["QTIv2.1 Package", "1.0.0"],
    resources,
  );
  return { bytes: zipped([contents, ...files]), notes: [] };
}
