import { InputError, listed } from "../input/error.js";
import type { Path } from "../input/yaml.js";
import type { QuestionFields, StageFields } from "./format.js";
import { compileFormula, type Setting } from "./formula.js";
import {
  compileLayer,
  compileSimple,
  compileStructure,
  type Drafter,
  drafterOf,
  type Layer,
  SECTIONS,
} from "./layers.js";
import { at, checkName, type Declared, readUnit, type Scope } from "./names.js";
import type { PatternSetting } from "./pattern.js";
import { BASE, type FindPlan, type StagePlan } from "./question.js";
import { compileName, compileWording } from "./wording.js";

const PROBLEMS = ["structure", "particle", "spring"] as const;

interface Compiled {
  readonly plan: StagePlan;
  /** Undefined for a particle or a spring, which no stage can change. */
  readonly layers: readonly Layer[] | undefined;
  readonly setting: Setting;
}

/** The names that a stage may use: the question's, and its own unknown. */
function settingFor(name: string, fields: StageFields, question: QuestionFields, setting: Setting): Setting {
  const { find } = fields;
  if (find === undefined) return setting;
  checkName(find);
  const declared = setting.names.get(find);
  if (declared && declared.type !== "number")
    throw new InputError(`"${find}" is not a number, so it cannot be found.`);
  if (declared?.unit) return setting;
  const index = question.parts.findIndex((part) => part.ask === find && (part.stage ?? name) === name);
  const symbol = question.parts[index]?.unit;
  const unit =
    symbol === undefined || symbol.includes("{{")
      ? undefined
      : at(["parts", index, "unit"], () => readUnit(symbol));
  const unknown: Declared = { type: "number", unit, uses: [find] };
  return { ...setting, names: new Map([...setting.names, [find, unknown]]) };
}

function compileFind(
  { find, soThat, between }: StageFields,
  path: Path,
  outer: Setting,
  own: Setting,
): FindPlan | undefined {
  if (find === undefined && soThat === undefined && between === undefined) return undefined;
  const [condition, ...more] = Object.entries(soThat ?? {});
  if (find === undefined || condition === undefined || more.length > 0) {
    const example = "find: k and soThat: { moment.AB.A: 0 }";
    throw new InputError(`an unknown needs its name and exactly one condition, as in ${example}.`, {
      path: [...path, soThat === undefined ? "find" : "soThat"],
    });
  }
  const numberAt = (given: string | number, field: string): ((scope: Scope) => number) => {
    const { evaluate } = compileFormula(given, outer, [...path, field], { type: "number" });
    return (scope) => Number(evaluate(scope));
  };
  const [low, high] = between?.map((end) => numberAt(end, "between")) ?? [];
  return {
    name: find,
    key: compileName(condition[0], outer, [...path, "soThat"]),
    target: numberAt(condition[1], "soThat"),
    between: low && high && ((scope) => [low(scope), high(scope)]),
    dimension: own.names.get(find)?.unit?.dimension,
  };
}

function parentOf(
  fields: StageFields,
  path: Path,
  earlier: ReadonlyMap<string, Compiled>,
): Compiled & { layers: readonly Layer[] } {
  const name = fields.from ?? BASE;
  const parent = earlier.get(name);
  const refuse = (reason: string): never => {
    throw new InputError(reason, { path: [...path, "from"] });
  };
  if (earlier.size === 0)
    throw new InputError("the question needs a structure, a particle or a spring.", { path });
  if (parent === undefined)
    return refuse(`"${name}" is not an earlier stage. Use ${listed([...earlier.keys()], "or")}.`);
  if (parent.layers === undefined)
    return refuse("a stage cannot change a particle or spring. Give it its own.");
  if (parent.plan.find !== undefined) {
    refuse(
      `no stage can build on "${name}", as that would give away "${parent.plan.find.name}". Give this one its own structure.`,
    );
  }
  return { ...parent, layers: parent.layers };
}

function compileStage(
  name: string,
  fields: StageFields,
  path: Path,
  settings: readonly [Setting, Setting],
  earlier: ReadonlyMap<string, Compiled>,
): Compiled {
  const [outer, own] = settings;
  const [problem, second] = PROBLEMS.filter((kind) => fields[kind] !== undefined);
  const change = [...SECTIONS, "from" as const].find((section) => fields[section] !== undefined);
  if (problem !== undefined && (second ?? change) !== undefined) {
    throw new InputError(`"${second ?? change}" cannot stand beside "${problem}".`, {
      path: [...path, problem],
    });
  }
  const parent = problem === undefined ? parentOf(fields, path, earlier) : undefined;
  const namesIn = new Map(parent?.plan.namesIn);
  const setting: PatternSetting = {
    ...own,
    onNumber: (field, uses) => namesIn.set(field, new Set([...(namesIn.get(field) ?? []), ...uses])),
  };
  let layers: readonly Layer[] | undefined;
  let draft: Drafter;
  if (problem === "particle" || problem === "spring") {
    draft = compileSimple(problem, fields[problem], [...path, problem], setting);
  } else {
    layers = parent
      ? [...parent.layers, compileLayer(fields, path, setting)]
      : [compileStructure(fields.structure, [...path, "structure"], setting)];
    draft = drafterOf(layers, own.system);
  }
  const find = compileFind(fields, path, outer, own);
  if (find && (layers === undefined || ![...namesIn.values()].some((names) => names.has(find.name)))) {
    throw new InputError(`"${find.name}" is to be found, but no structure here uses it.`, {
      path: [...path, "find"],
    });
  }
  const text = compileWording(fields.text ?? "", own, [...path, "text"]);
  return {
    plan: { name, parent: parent?.plan.name, path, text, draft, find, namesIn },
    layers,
    setting: own,
  };
}

/** Every stage, the base first, with the names that its parts may use. */
export function compileStages(
  question: QuestionFields,
  setting: Setting,
): ReadonlyMap<string, Pick<Compiled, "plan" | "setting">> {
  const stages = new Map<string, Compiled>();
  const add = (name: string, fields: StageFields, path: Path): void => {
    if (stages.has(name))
      throw new InputError(`"${BASE}" is the structure itself. Give this stage another name.`, { path });
    const own = at([...path, "find"], () => settingFor(name, fields, question, setting));
    stages.set(name, compileStage(name, fields, path, [setting, own], stages));
  };
  add(BASE, question, []);
  for (const [name, fields] of Object.entries(question.stages ?? {})) add(name, fields, ["stages", name]);
  return stages;
}
