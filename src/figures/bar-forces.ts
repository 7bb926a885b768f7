/** A truss with each bar's force written on it. Struts are drawn heavy and ties light. */
import type { RichText } from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import { showNumber } from "../quantity/show.js";
import type { Member } from "../structure/model.js";
import type { FigureRequest } from "../working/figure-request.js";
import { kindOf, paragraph, sentence } from "./alt-text.js";
import type { Drawing } from "./compose.js";
import { isTyped, resultNumber } from "./givens.js";
import { labelEach } from "./member-notes.js";
import { drawJoints, drawMembers, isInBlock, letterJoints, memberPen } from "./members.js";
import { outlineOf, planOf, sizeFor } from "./plan.js";
import { cutsOf, penWith, releasedModel } from "./releases.js";
import { type Pen, pen } from "./sheet.js";
import { drawSupports } from "./supports.js";

const TIE = pen("member", 1);
const STRUT = pen("member", 2.4);
const IDLE: Pen = { role: "member", stroke: { tone: "mid", width: 0.7 } };

function forceText(force: number, [tension, compression]: readonly [string, string]): RichText {
  const size = Math.abs(force);
  // Fractions suit a unit load's forces, and surds any force, but 23.33 reads better than 70/3.
  const number =
    size < 4 || (isTyped(size * size, 7) && !isTyped(size, 7)) ? resultNumber(size) : showNumber(size);
  return force === 0 ? ["0"] : [number, force > 0 ? tension : compression];
}

export function barForcesDrawing({
  model: whole,
  releases,
  state,
}: FigureRequest & { kind: "diagram" }): Drawing {
  const model = releasedModel(whole, releases);
  const members = Object.entries(model.members).filter(([, member]) => !isInBlock(model, member));
  const bars = members.filter(([, member]) => member.EI === undefined);
  const forces = new Map(
    (bars.length > 0 ? bars : members).map(([name]) => [name, state.values[`axial.${name}`] ?? 0]),
  );
  const idlePen = penWith(cutsOf(releases), () => IDLE);
  const penOf = (member: Member, name: string): Pen => {
    const force = forces.get(name);
    if (force === undefined) return memberPen(member);
    return force === 0 ? idlePen(member, name) : force > 0 ? TIE : STRUT;
  };
  const labels = new Map([...forces].map(([name, force]) => [name, [forceText(force, [" (T)", " (C)"])]]));
  const spoken = [...forces].map(
    ([name, force]) => `${name} ${plainText(forceText(force, [" in tension", " in compression"]))}`,
  );
  return {
    alt: paragraph(`The ${kindOf(model)} with the force in each bar.`, sentence("Forces", spoken)),
    outline: outlineOf(model),
    size: sizeFor(model, 125, 300),
    allowance: 44,
    draw: (sheet, scale) => {
      const plan = planOf(sheet, model, scale);
      drawSupports(plan);
      drawMembers(plan, penOf);
      drawJoints(plan);
      letterJoints(plan);
      labelEach(plan, labels);
    },
  };
}
