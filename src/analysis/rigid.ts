/**
 * Axially rigid members can hold a self-stress that strains nothing, such as the thrust in a beam fixed at
 * both ends. Compatibility cannot fix its size, so it takes the limit of an equal, very large EA.
 */
import { InputError, listed } from "../input/error.js";
import { type Primary, unitRedundant } from "./primary.js";
import { nullSpace, SINGULAR } from "./rank.js";
import { dot, largest, type Statics, scaleOfReading, type Vector } from "./statics.js";

export interface RigidModes {
  /** Orthonormal combinations of the scaled redundants that strain nothing. */
  readonly modes: readonly Vector[];
  /** For each release, whether it strains nothing by itself. */
  readonly alone: readonly boolean[];
  /** Some mode needs a release that does strain something. */
  readonly mixed: boolean;
}

/** The indices of the unknowns that cannot act without straining something. */
function yieldingUnknowns({ model, spans, restraints }: Statics): readonly number[] {
  const inMembers = spans.flatMap(({ member, inGrillage, offset, unit }) => {
    const stretches = inGrillage || member.EA !== undefined || member.arc !== undefined;
    return unit.map((_, k) => offset + k).slice(stretches ? 0 : 1);
  });
  const inSprings = restraints.filter(({ node, direction }) => model.supports[node]?.spring?.[direction]);
  return [...inMembers, ...inSprings.map(({ index }) => index)];
}

export function rigidModes(primary: Primary): RigidModes {
  const { statics, releases } = primary;
  const yielding = yieldingUnknowns(statics);
  const strains = releases.map((key, i) => {
    const unknowns = unitRedundant(primary, i);
    return yielding.map(
      (j) => ((unknowns[j] ?? 0) * scaleOfReading(statics, key)) / (statics.unknownScale[j] ?? 1),
    );
  });
  const alone = strains.map((strain) => largest(strain) < SINGULAR);
  if (releases.length < 2) return { modes: alone[0] ? [[1]] : [], alone, mixed: false };
  const rows = yielding.map((_, j) => strains.map((strain) => strain[j] ?? 0));
  const modes = nullSpace(rows, releases.length);
  return { modes, alone, mixed: modes.length > alone.filter(Boolean).length };
}

/** Refuses a strain or movement that only the stretching of rigid members could take up. */
export function checkAbsorbed(statics: Statics, selfStress: Vector, imposed: Vector): void {
  const size = largest(selfStress.map((force, j) => force / (statics.unknownScale[j] ?? 1)));
  const reach = largest(imposed.map((movement, j) => movement * (statics.unknownScale[j] ?? 1)));
  if (Math.abs(dot(selfStress, imposed)) <= 1e-9 * size * reach) return;
  const held = statics.spans.filter(({ offset }) => Math.abs(selfStress[offset] ?? 0) > 1e-6 * size);
  const names = held.map(({ name }) => name);
  throw new InputError(
    `${listed(names)} ${names.length === 1 ? "is" : "are"} axially rigid and held at both ends, so the ` +
      "temperature change, lack of fit or support movement would need an infinite force. Give an EA.",
    { path: ["members", names[0] ?? ""] },
  );
}
