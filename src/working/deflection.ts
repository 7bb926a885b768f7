/** A joint's deflection or rotation, by a unit load on a determinate part of the structure. */

import { fraction, row, symbol, variable } from "../quantity/notation.js";
import { capitalised } from "../quantity/plain.js";
import { COMPONENT, type Direction, isRotation, type NodeLoad } from "../structure/model.js";
import { line, say } from "./builder.js";
import { blankChapter, type Chapter, type Desk, isUnsaid, openChapter } from "./desk.js";
import { given, quotient, type StepRef, signed } from "./expression.js";
import { type Equilibrate, unitId } from "./force-method.js";
import type { ForceSet } from "./force-set.js";
import { supportForce } from "./integrals/imposed.js";
import { virtualWork } from "./integrals/virtual-work.js";
import { ALONG, describe } from "./naming.js";
import { unitLoadFrame } from "./prose/free-body.js";
import { MINUS } from "./typeset.js";

/** A result, which is `sense` times the step, and the chapter in which its answer belongs. */
export interface Found {
  readonly ref: StepRef;
  readonly sense: number;
  readonly chapter: Chapter;
}

interface Movement {
  readonly node: string;
  readonly direction: Direction;
  /** −1 to measure it against the axis, as when a question asks for a deflection downwards. */
  readonly sense: number;
}

/** A support's own movement needs no unit load: it is given, or it is that of the spring. */
function atSupport(
  desk: Desk,
  final: ForceSet,
  { node, direction, sense }: Movement,
  chapter: Chapter,
): StepRef | undefined {
  const { model, builder, sizeOf } = desk;
  const { fix, spring, move, angle } = model.supports[node] ?? {};
  if (angle && !isRotation(direction)) return undefined;
  const { symbol: name, unit } = describe(model, `displacement.${node}.${direction}`);
  const stiffness = spring?.[direction];
  if (spring && stiffness !== undefined) {
    const expression = signed(
      -sense,
      quotient(supportForce(desk, final, node, direction), sizeOf(spring, direction, stiffness)),
    );
    const rule = fraction(symbol("R", node), variable("k"));
    const ref = builder.add({ symbol: name, formula: sense > 0 ? row(MINUS, rule) : rule, expression, unit });
    chapter.notes.push(() => [
      line(ref, `The spring yields against its reaction. Measured ${ALONG[direction][sense > 0 ? 0 : 1]}, `),
    ]);
    return ref;
  }
  if (!fix?.includes(direction)) return undefined;
  const ref = builder.add({
    symbol: name,
    expression: signed(sense, move ? sizeOf(move, direction, move[direction] ?? 0) : given(0)),
    unit,
  });
  chapter.notes.push(() => [line(ref, `The support at ${node} fixes this movement: `)]);
  return ref;
}

export function deflection(desk: Desk, equilibrate: Equilibrate, final: ForceSet, movement: Movement): Found {
  const { node, direction, sense } = movement;
  const key = `displacement.${node}.${direction}`;
  const { symbol: name, subject, unit } = describe(desk.model, key);
  const chapter = openChapter(desk, capitalised(subject));
  const direct = atSupport(desk, final, movement, chapter);
  if (direct) return { ref: direct, sense, chapter };

  const loads: readonly NodeLoad[] = [{ node, [COMPONENT[direction]]: sense }];
  const statics = blankChapter();
  const virtual = equilibrate(
    { id: `${unitId(key)}${sense > 0 ? "" : " reversed"}`, virtual: true, sup: "", loads },
    statics,
  );
  const action = `a unit ${isRotation(direction) ? "couple" : "force"} at ${node}, ${ALONG[direction][sense > 0 ? 0 : 1]}`;
  chapter.notes.push((telling) => [
    ...unitLoadFrame(
      desk,
      virtual,
      loads,
      action,
      statics.notes.flatMap((note) => note(telling)),
    ),
    ...(isUnsaid(desk, "unit load")
      ? [
          say(
            "The unit load’s work, 1 × ",
            name,
            ", equals that of the virtual forces through the real deformations.",
          ),
        ]
      : []),
  ]);
  const [work] = virtualWork(desk, chapter, [{ real: final, virtual, symbol: name, unit }]);
  if (!work) throw new Error("A demand for virtual work went unanswered.");
  return { ref: work.total(), sense, chapter };
}
