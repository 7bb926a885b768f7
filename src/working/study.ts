/** One structure analysed by virtual work. Each result is worked when it is first asked for. */
import { parseKey } from "../structure/result-key.js";
import { line } from "./builder.js";
import { deflection, type Found } from "./deflection.js";
import { type Chapter, type Desk, openChapter, unlessZero } from "./desk.js";
import { type Expression, given, product, sum } from "./expression.js";
import { type Equilibrate, type ForceMethod, forceMethod } from "./force-method.js";
import { cutAtEnd, type ForceSet, globalAxis, reactionsAlong } from "./force-set.js";
import { describe } from "./naming.js";
import { loadedFrame } from "./prose/free-body.js";
import { equilibrium } from "./statics/equilibrium.js";
import { planOf } from "./statics/plan.js";
import { skeletonOf } from "./statics/skeleton.js";

export interface Study {
  readonly desk: Desk;
  readonly final: ForceSet;
  /** Absent if the structure is statically determinate. */
  readonly method: ForceMethod | undefined;
  /** `sense` is the one in which to measure a displacement, if it has not been worked yet. */
  readonly result: (key: string, sense?: number) => Found;
  /** The results worked so far. */
  readonly found: ReadonlyMap<string, Found>;
}

/** A reaction or a member's end force, in any set of forces. */
export function forceIn(desk: Desk, set: ForceSet, key: string): Expression {
  const parsed = parseKey(key);
  if (parsed && "member" in parsed)
    return set.at(
      cutAtEnd(set.skeleton, parsed.kind, parsed.member, "node" in parsed ? parsed.node : undefined),
    );
  if (parsed?.kind !== "reaction") throw new Error(`"${key}" is not a force.`);
  const parts = reactionsAlong(set.skeleton, parsed.node, globalAxis(set.skeleton, key));
  return sum(
    ...parts.map(([force, share]) =>
      share === 1 ? set.amount(force) : product(unlessZero(desk, set.amount(force)), given(share)),
    ),
  );
}

function byStatics(desk: Desk, equilibrate: Equilibrate): ForceSet {
  const chapter = openChapter(desk, "Forces under the loads", (items) => loadedFrame(desk, set, items));
  const set: ForceSet = equilibrate(
    { id: "real", virtual: false, sup: "", loads: desk.model.loads },
    chapter,
  );
  return set;
}

/** `asked` are the result keys that will be wanted, in order. */
export function studyOf(desk: Desk, asked: readonly string[]): Study {
  const { builder, model, analysis } = desk;
  const { releases } = analysis.primary;
  const skeleton = skeletonOf(model, releases);
  const plan = planOf(skeleton, releases.length === 0 ? asked : []);
  const equilibrate: Equilibrate = (loadCase, chapter) =>
    equilibrium(desk, skeleton, plan, loadCase, chapter);
  const method = releases.length === 0 ? undefined : forceMethod(desk, equilibrate, asked);
  const final = method?.final ?? byStatics(desk, equilibrate);

  const asStep = (key: string, expression: Expression, chapter: Chapter): Found => {
    if (expression.kind === "step") return { ref: expression, sense: 1, chapter };
    const { symbol, unit } = describe(model, key);
    const ref = builder.add({ symbol, expression, unit });
    chapter.notes.push(() => [line(ref)]);
    return { ref, sense: 1, chapter };
  };
  const workOut = (key: string, sense: number): Found => {
    const parsed = parseKey(key);
    if (parsed?.kind === "displacement") return deflection(desk, equilibrate, final, { sense, ...parsed });
    if (method && parsed?.kind === "gap")
      return asStep(key, method.gap(parsed.index - 1).total(), method.chapters.integrals);
    if (method && parsed?.kind === "flexibility") {
      return asStep(
        key,
        method.flexibility(parsed.row - 1, parsed.column - 1).total(),
        method.chapters.integrals,
      );
    }
    const force = forceIn(desk, final, key);
    const isMultiplier = force.kind === "step" && builder.step(force).role === "redundant";
    return asStep(key, force, method && isMultiplier ? method.chapters.compatibility : final.chapter);
  };

  const found = new Map<string, Found>();
  const result = (key: string, sense = 1): Found => {
    const known = found.get(key) ?? workOut(key, sense);
    found.set(key, known);
    return known;
  };
  return { desk, final, method, result, found };
}
