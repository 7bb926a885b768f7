import seedrandom from "seedrandom";
import { axisOf } from "../../src/structure/geometry.js";

function dice(seed) {
  const random = seedrandom(seed);
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  return {
    whole,
    chance: (p) => random() < p,
    pick: (options) => options[whole(0, options.length - 1)],
    signed: (size) => whole(1, 20) * (random() < 0.5 ? -size : size),
  };
}

/** Each node is joined to one or two earlier ones, which makes both trees and closed rings. */
function skeleton({ whole, chance, pick }) {
  const points = new Map();
  for (let count = whole(2, 6); points.size < count; ) {
    const point = [whole(0, 8), whole(0, 5)];
    points.set(String(point), point);
  }
  const names = [..."ABCDEF"].slice(0, points.size);
  const pairs = names.slice(1).flatMap((name, k) => {
    const earlier = names.slice(0, k + 1);
    return [...new Set([pick(earlier), ...(chance(0.6) ? [pick(earlier)] : [])])].map((other) =>
      chance(0.5) ? [other, name] : [name, other],
    );
  });
  return {
    names,
    pairs,
    nodes: Object.fromEntries([...points.values()].map((point, k) => [names[k], point])),
  };
}

function planeMember({ whole, chance, pick }, nodes, from, to) {
  if (chance(0.25)) return { from, to, ...(chance(0.9) && { EA: whole(1, 20) * 2e4 }) };
  const [[x0, y0], [x1, y1]] = [nodes[from], nodes[to]];
  const offset = pick([-1, -0.5, 0, 0.5, 1]);
  const centre = [(x0 + x1) / 2 - offset * (y1 - y0), (y0 + y1) / 2 + offset * (x1 - x0)];
  return {
    from,
    to,
    EI: whole(1, 9) * 1e4,
    ...(chance(0.5) && { EA: whole(1, 20) * 1e5 }),
    ...(chance(0.2) && { GAv: whole(1, 9) * 1e5 }),
    ...(chance(0.2) && { hinges: pick([[from], [to], [from, to]]) }),
    ...(chance(0.15) && { arc: { centre, sweep: pick(["clockwise", "anticlockwise"]) } }),
  };
}

function support({ whole, chance, signed }, directions, mayTurn) {
  const fix = directions.filter(() => chance(0.7));
  const sprung = directions.filter((direction) => !fix.includes(direction) && chance(0.4));
  return {
    fix,
    spring: Object.fromEntries(sprung.map((direction) => [direction, whole(1, 20) * 1000])),
    move: Object.fromEntries(fix.filter(() => chance(0.15)).map((direction) => [direction, signed(5e-4)])),
    ...(mayTurn && chance(0.2) && { angle: whole(-6, 6) * 15 }),
  };
}

function memberLoads({ whole, chance, pick, signed }, model, name) {
  const member = model.members[name];
  const { length } = axisOf(model, member);
  const [forces, intensities] =
    model.kind === "grillage"
      ? [["fz", "mx", "my"], ["wz"]]
      : [
          ["fx", "fy", "mz"],
          ["wx", "wy", "wn"],
        ];
  const bending = [
    { at: (length * whole(0, 5)) / 5, [pick(forces)]: signed(5) },
    { [pick(intensities)]: signed(1) },
    {
      [pick(intensities)]: [signed(1), signed(1)],
      over: [(length * whole(0, 2)) / 5, (length * whole(3, 5)) / 5],
    },
  ];
  const strains = [{ temperature: signed(2), alpha: 1.2e-5 }, { lackOfFit: signed(2e-4) }];
  const kink = { outOfSquare: signed(1e-4), end: pick([member.from, member.to]) };
  const possible = model.kind === "grillage" ? bending : member.EI ? [...bending, ...strains, kink] : strains;
  return possible.filter(() => chance(0.2)).map((load) => ({ member: name, ...load }));
}

/** A plane structure or grillage that may use any field of the model. It need not be stable. */
export function randomStructure(seed) {
  const roll = dice(seed);
  const { names, pairs, nodes } = skeleton(roll);
  const inGrillage = roll.chance(0.15);
  const members = pairs.map(([from, to]) => [
    from + to,
    inGrillage
      ? { from, to, EI: roll.whole(1, 9) * 1e4, GJ: roll.whole(1, 9) * 1e4 }
      : planeMember(roll, nodes, from, to),
  ]);
  const directions = inGrillage ? ["z", "rx", "ry"] : ["x", "y", "rz"];
  const held = names.filter((_, k) => k === 0 || roll.chance(0.5));
  const model = {
    kind: inGrillage ? "grillage" : "plane",
    nodes,
    members: Object.fromEntries(members),
    supports: Object.fromEntries(held.map((name) => [name, support(roll, directions, !inGrillage)])),
  };
  const force = inGrillage
    ? { fz: roll.signed(5), mx: roll.signed(2) }
    : { fx: roll.signed(5), fy: roll.signed(5) };
  const loads = [
    { node: roll.pick(names), ...force },
    ...members.flatMap(([name]) => memberLoads(roll, model, name)),
  ];
  return { ...model, loads };
}
