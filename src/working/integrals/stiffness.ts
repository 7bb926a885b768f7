import { fenced, type Maths, numeral, row } from "../../quantity/notation.js";
import { showGiven } from "../../quantity/show.js";
import type { Member } from "../../structure/model.js";
import { type Desk, isSame } from "../desk.js";
import { given } from "../expression.js";
import { type SectionForce, unitOf } from "../naming.js";
import { equation, givenMaths, stiffnessMaths, withUnitMaths } from "../typeset.js";

/** One kind of internal work: a section force, and the stiffness that resists it. */
export interface Strain {
  readonly force: SectionForce;
  readonly per: "EI" | "EA" | "GAv" | "GJ";
  readonly stiffnessOf: (member: Member) => number | undefined;
  /** Sets apart work that is not the structure's own, so that it is never taken for it. */
  readonly isNotional?: boolean;
}

export const STRAINS: readonly Strain[] = [
  { force: "moment", per: "EI", stiffnessOf: ({ EI }) => EI },
  { force: "torque", per: "GJ", stiffnessOf: ({ GJ }) => GJ },
  { force: "axial", per: "EA", stiffnessOf: ({ EA }) => EA },
  { force: "shear", per: "GAv", stiffnessOf: ({ EI, GAv }) => (EI === undefined ? undefined : GAv) },
];

/** The stretching of axially rigid members, if they all had one and the same EA. */
export const EQUAL_STRETCH: Strain = {
  force: "axial",
  per: "EA",
  stiffnessOf: ({ EA }) => (EA === undefined ? 1 : undefined),
  isNotional: true,
};

/** The least stiffness of its kind, when it is first needed. Other members' are written as multiples of it. */
export function referenceOf({ notebook, model }: Desk, strain: Strain): number {
  if (strain.isNotional) return 1;
  const reference =
    notebook.references.get(strain.per) ??
    Math.min(...Object.values(model.members).flatMap((member) => strain.stiffnessOf(member) ?? []));
  notebook.references.set(strain.per, reference);
  return reference;
}

export function ratioOf(desk: Desk, strain: Strain, member: Member): number {
  return Number(((strain.stiffnessOf(member) ?? 1) / referenceOf(desk, strain)).toPrecision(14));
}

/** 2EI. */
export function multipleMaths(strain: Strain, ratio: number): Maths {
  return ratio === 1 ? stiffnessMaths(strain.per) : row(givenMaths(given(ratio)), stiffnessMaths(strain.per));
}

/** EI = 36000 kNm². */
export function referenceMaths(desk: Desk, strain: Strain, ...between: readonly Maths[]): Maths {
  const unit = unitOf(desk.model, 1, strain.force === "moment" || strain.force === "torque" ? 2 : 0);
  return equation(
    stiffnessMaths(strain.per),
    ...between,
    withUnitMaths(givenMaths(given(referenceOf(desk, strain))), unit),
  );
}

/** EI = (200 GPa)(180×10⁶ mm⁴) = 36000 kNm², where the question gives those two factors. */
export function derivedReferenceMaths(desk: Desk, strain: Strain): Maths {
  const reference = referenceOf(desk, strain);
  const stated = desk.notebook.products.find(
    ({ kind, value }) => kind === strain.per && isSame(value, reference),
  );
  const factors = stated?.factors.map(({ value, unit }) =>
    fenced(withUnitMaths(numeral(showGiven(value)), unit)),
  );
  return factors ? referenceMaths(desk, strain, row(...factors)) : referenceMaths(desk, strain);
}
