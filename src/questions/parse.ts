import { conform } from "../input/conform.js";
import { InputError, listed } from "../input/error.js";
import { located, type Path, parseYaml, type Source } from "../input/yaml.js";
import { parseTolerance } from "../quantity/tolerance.js";
import type { UnitSystem } from "../quantity/units.js";
import { notAmong } from "../structure/result-key.js";
import { isFields } from "../structure/schema.js";
import { METHODS, type Method } from "../working/brief.js";
import { type PartFields, type QuestionFields, questionShape } from "./format.js";
import { compileCondition, type Setting } from "./formula.js";
import { at, readUnit, type Scope } from "./names.js";
import { readSpace } from "./parameters.js";
import { BASE, type Limits, type NumericPlan, type PartPlan, type Question } from "./question.js";
import { compileStages } from "./stage-plans.js";
import { compileName, compileWording } from "./wording.js";

const DEFAULT_LIMITS: Limits = { deflection: 1 / 30, rotation: 0.1, strain: 0.005 };

/** A word that is read at once if it is fixed, and for each draw if it holds a {{name}}. */
function compileWord<T>(
  text: string,
  read: (word: string) => T,
  setting: Setting,
  path: Path,
): (scope: Scope) => T {
  const word = compileName(text, setting, path);
  if (text.includes("{{")) return (scope) => at(path, () => read(word(scope)));
  const fixed = at(path, () => read(text));
  return () => fixed;
}

function readMethod(word: string): Method {
  const method = METHODS.find((each) => each === word);
  if (method !== undefined) return method;
  throw new InputError(`"${word}" is not a method. The methods are ${listed(METHODS)}.`);
}

function compileTolerance(part: PartFields, path: Path, question: QuestionFields): NumericPlan["tolerance"] {
  const given = part.tolerance ?? question.tolerance;
  if (given === undefined) return undefined;
  const place = part.tolerance === undefined ? ["tolerance"] : [...path, "tolerance"];
  return (unit) => at(place, () => parseTolerance(given, unit));
}

function compilePart(
  part: PartFields,
  index: number,
  question: QuestionFields,
  stages: ReturnType<typeof compileStages>,
): PartPlan {
  const path = ["parts", index];
  const refuse = (reason: string, field: string): never => {
    throw new InputError(reason, { path: [...path, field] });
  };
  const { id, marks, ask, sketch, unit, positive } = part;
  if (!/^[\p{L}\d][\p{L}\d_()-]*$/u.test(id))
    refuse(`"${id}" cannot be a part's id. Use letters and digits, such as a or b2.`, "id");
  if (question.parts.findIndex((other) => other.id.toLowerCase() === id.toLowerCase()) < index) {
    refuse(`two parts have the id "${id}".`, "id");
  }
  const finder = [...stages.values()].find(({ plan }) => ask !== undefined && plan.find?.name === ask);
  const stage = part.stage ?? finder?.plan.name ?? BASE;
  const { setting } =
    stages.get(stage) ?? refuse(notAmong(stage, "stage", Object.fromEntries(stages)) ?? "", "stage");
  const methods: readonly (readonly [string | undefined, Path])[] = [
    [part.method, path],
    [question.stages?.[stage]?.method, ["stages", stage]],
    [question.method, []],
  ];
  const [method = "virtual-work", methodPath = []] = methods.find(([given]) => given !== undefined) ?? [];
  const common = {
    id,
    stage,
    marks,
    path,
    text: part.text === undefined ? undefined : compileWording(part.text, setting, [...path, "text"]),
    method: compileWord(method, readMethod, setting, [...methodPath, "method"]),
  };
  if (sketch !== undefined && ask === undefined) return { ...common, kind: "sketch", sketch };
  if (sketch !== undefined || ask === undefined)
    return refuse(`part ${id} needs either "ask" or "sketch".`, "ask");
  return {
    ...common,
    kind: "numeric",
    ask: compileName(ask, setting, [...path, "ask"]),
    unit: unit === undefined ? undefined : compileWord(unit, readUnit, setting, [...path, "unit"]),
    positive: positive === undefined ? undefined : compileName(positive, setting, [...path, "positive"]),
    tolerance: compileTolerance(part, path, question),
    mayBeZero: compileCondition(part.zero ?? false, setting, [...path, "zero"]),
  };
}

function systemOf({ units, structure, particle, spring }: QuestionFields): UnitSystem {
  const problem = structure ?? particle ?? spring;
  return units ?? (isFields(problem) && problem.units === "kip-ft" ? "kip-ft" : "kN-m");
}

function fieldsOf(data: unknown): QuestionFields {
  if (data === null) throw new InputError("the file is empty. `unitload new question` writes a starter.");
  if (isFields(data) && !("parts" in data)) {
    if ("questions" in data) throw new InputError("this is an exam, but a question is needed here.");
    if ("nodes" in data) throw new InputError("this is a model, not a question. Use solve for a model.");
  }
  return conform(questionShape, data);
}

/** Reads a question file. Whatever can be checked without drawing a variant is checked here. */
export function parseQuestion(source: Source): Question {
  const { data, locate } = parseYaml(source);
  return located(locate, () => {
    const fields = fieldsOf(data);
    const space = readSpace(fields, systemOf(fields));
    const stages = compileStages(fields, space);
    const requirements = (fields.require ?? []).map((given, index) => {
      const path = ["require", index];
      return { text: String(given), path, holds: compileCondition(given, space, path) };
    });
    return {
      id: fields.id,
      title: fields.title,
      topics: fields.topics ?? [],
      modelledOn: fields.modelledOn ?? undefined,
      source,
      locate,
      space,
      requirements,
      isMirrored: compileCondition(fields.mirror ?? false, space, ["mirror"]),
      stages: [...stages.values()].map(({ plan }) => plan),
      parts: fields.parts.map((part, index) => compilePart(part, index, fields, stages)),
      integration: fields.integration ?? "table",
      limits: { ...DEFAULT_LIMITS, ...fields.limits },
    };
  });
}
