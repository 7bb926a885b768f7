/**
 * The direct stiffness method. It checks the virtual-work engine, so it shares nothing with it but the model.
 */
import { extentOf, named } from "../../structure/geometry.js";
import { directionsOf, type Model, type Results } from "../../structure/model.js";
import { actionOf, elementOf } from "./element.js";
import { solveEquations } from "./equations.js";
import { loadAt, numberFreedoms, tripleAt } from "./freedoms.js";

/** Every reaction, displacement and member end force, by result key. */
export function solveByStiffness(model: Model): Results {
  const { freedoms, joints, ends } = numberFreedoms(model);
  const elements = Object.entries(model.members).map(([name, member]) =>
    elementOf(model, name, member, named(ends, name)),
  );
  const loads = [
    ...model.loads.flatMap((load) =>
      "node" in load ? loadAt(named(joints, load.node), actionOf(model, load)) : [],
    ),
    ...elements.flatMap((element) => element.loads),
  ];
  const { movements, reactions, basicForces } = solveEquations(freedoms, elements, loads, extentOf(model));

  const results: Record<string, number> = {};
  // Adding zero turns −0 into 0.
  const put = (key: string, value = 0): void => {
    results[key] = value + 0;
  };
  const directions = directionsOf(model);
  for (const node of Object.keys(model.supports)) {
    const reaction = tripleAt(named(joints, node), reactions);
    for (const [i, direction] of directions.entries()) put(`reaction.${node}.${direction}`, reaction[i]);
  }
  for (const joint of Object.values(joints)) {
    const movement = tripleAt(joint, movements);
    for (const i of joint.freedoms.keys()) put(`displacement.${joint.node}.${directions[i]}`, movement[i]);
  }
  for (const [{ name, endForces }, basic] of basicForces) {
    const { from, to, EI } = named(model.members, name);
    const [first, last] = endForces(basic);
    put(`${model.kind === "grillage" ? "torque" : "axial"}.${name}`, first[0]);
    if (EI === undefined) continue;
    put(`moment.${name}.${from}`, first[2]);
    put(`moment.${name}.${to}`, last[2]);
    put(`shear.${name}.${from}`, first[1]);
    put(`shear.${name}.${to}`, last[1]);
  }
  return results;
}
