/** A force along a segment as a function: of x on a straight member, and of the angle φ round an arc. */
import {
  add,
  type Curve,
  evaluate as curveAt,
  harmonic,
  integrate,
  multiply,
  polynomial,
} from "../../analysis/curve.js";
import { walk } from "../../analysis/walk.js";
import type { Desk } from "../desk.js";
import {
  difference,
  type Expression,
  given,
  isZero,
  leavesOf,
  power,
  product,
  quotient,
  signed,
  sum,
  total,
} from "../expression.js";
import type { ForceSet } from "../force-set.js";
import type { SectionForce } from "../naming.js";
import { axisAlong, type Spread, tidy } from "../statics/actions.js";
import { intensities, type Segment, valueAtEnd } from "./segment.js";

/** A power of the variable, times 1, cos φ, sin φ or (1 − cos φ). */
export interface Basis {
  readonly exponent: number;
  readonly wave: "none" | "cos" | "sin" | "versine";
}

export interface Term extends Basis {
  readonly coefficient: Expression;
}

/** A segment with the variable measured from one of its ends. */
export interface Region extends Segment {
  readonly origin: 0 | 1;
}

const term = (coefficient: Expression, wave: Basis["wave"], exponent = 0): Term => ({
  coefficient,
  wave,
  exponent,
});

export const radiusOf = ({ axis }: Segment): number => 1 / Math.abs(axis.curvature);

function straightTerms(desk: Desk, set: ForceSet, force: SectionForce, region: Region): readonly Term[] {
  const { origin } = region;
  const sense = origin === 0 ? 1 : -1;
  const atOrigin = (of: SectionForce): Expression => valueAtEnd(desk, set, of, region, origin);
  const loads = intensities(set, force, region);
  const [near, far] = origin === 0 ? loads : [loads[1], loads[0]];
  const share = (of: Expression, under: number): Expression => {
    const part = quotient(of, given(under));
    const isPlain = leavesOf(part).every(({ kind }) => kind === "number");
    return isPlain || desk.builder.value(part) === 0 ? given(desk.builder.value(part)) : part;
  };
  const [rise, l] = [difference(far, near), region.to - region.from];
  const coefficients =
    force === "moment"
      ? [atOrigin(force), signed(sense, atOrigin("shear")), share(near, 2), share(rise, 6 * l)]
      : [atOrigin(force), share(near, sense), share(rise, 2 * sense * l)];
  return coefficients.map((coefficient, exponent) => term(coefficient, "none", exponent));
}

/** What a distributed load adds between the origin and φ, from a walk round an arc of unit radius. */
function arcLoadTerms(force: SectionForce, region: Region, { field, ends, values }: Spread): readonly Term[] {
  const radius = radiusOf(region);
  const backwards = region.origin === 1;
  const axis = axisAlong(region, backwards);
  const unitArc = { ...axis, length: axis.length / radius, curvature: Math.sign(axis.curvature) };
  // Walking backwards reverses the moment and the normal, and nothing else.
  const sense = (backwards && force === "moment" ? -1 : 1) * (backwards && field === "wn" ? -1 : 1);
  const [near, far] = backwards ? [ends[1], ends[0]] : ends;
  const shapes =
    values[0] === values[1]
      ? ([[near, 1]] as const)
      : ([
          [near, [1, 0]],
          [far, [0, 1]],
        ] as const);
  return shapes.flatMap(([w, shape]) => {
    const [piece] = walk(unitArc, [0, 0, 0], [{ member: "", [field]: shape }]).fields[
      force === "moment" ? 2 : force === "shear" ? 1 : 0
    ];
    const size = product(w, power(given(radius), force === "moment" ? 2 : 1));
    const of = (wave: Basis["wave"], shares: readonly number[]): readonly Term[] =>
      shares.map((share, exponent) =>
        term(product(given(sense * Number(tidy(share).toPrecision(13))), size), wave, exponent),
      );
    const { poly = [], waves = [] } = piece?.curve ?? {};
    const [{ cos = [], sin = [] } = {}] = waves;
    // Nothing has been added at φ = 0, so the constant and the cosine make a multiple of 1 − cos φ.
    return [
      ...of("none", poly).slice(1),
      ...of("versine", [-(cos[0] ?? 0)]),
      ...of("cos", cos).slice(1),
      ...of("sin", sin),
    ];
  });
}

function arcTerms(desk: Desk, set: ForceSet, force: SectionForce, region: Region): readonly Term[] {
  const atOrigin = (of: SectionForce): Expression => valueAtEnd(desk, set, of, region, region.origin);
  const [sense, hand, radius] = [
    region.origin === 0 ? 1 : -1,
    Math.sign(region.axis.curvature),
    radiusOf(region),
  ];
  const [axial, shear] = [atOrigin("axial"), atOrigin("shear")];
  const fromEnd =
    force === "moment"
      ? [
          term(atOrigin(force), "none"),
          term(product(shear, given(sense * radius)), "sin"),
          term(product(axial, given(hand * radius)), "versine"),
        ]
      : force === "shear"
        ? [term(shear, "cos"), term(signed(hand * sense, axial), "sin")]
        : [term(axial, "cos"), term(signed(-hand * sense, shear), "sin")];
  const spreads = set.loading.members.get(region.member)?.spreads(region.from, region.to) ?? [];
  const terms: Term[] = [];
  for (const next of [...fromEnd, ...spreads.flatMap((spread) => arcLoadTerms(force, region, spread))]) {
    const like = terms.findIndex(({ wave, exponent }) => wave === next.wave && exponent === next.exponent);
    const held = terms[like];
    if (held) terms[like] = { ...held, coefficient: sum(held.coefficient, next.coefficient) };
    else terms.push(next);
  }
  return terms;
}

export function termsOf(desk: Desk, set: ForceSet, force: SectionForce, region: Region): readonly Term[] {
  const terms = (region.axis.curvature === 0 ? straightTerms : arcTerms)(desk, set, force, region);
  return terms.filter(({ coefficient }) => !isZero(coefficient) && desk.builder.value(coefficient) !== 0);
}

const WAVES: Readonly<Record<Basis["wave"], Curve>> = {
  none: polynomial(1),
  cos: harmonic(1, 1, 0),
  sin: harmonic(1, 0, 1),
  versine: add(polynomial(1), harmonic(1, -1, 0)),
};

const curveOf = ({ exponent, wave }: Basis): Curve =>
  multiply(polynomial(...new Array<number>(exponent).fill(0), 1), WAVES[wave]);

export const basisAt = (basis: Basis, angle: number): number => tidy(curveAt(curveOf(basis), angle));

export const sweepOf = (region: Segment): number => (region.to - region.from) / radiusOf(region);

/** The integral of a product of two terms' functions, kept as powers of the angle: 3π/4 − 2. */
export function arcIntegral(a: Basis, b: Basis, angle: number): Expression {
  const { poly, waves } = integrate(multiply(curveOf(a), curveOf(b)));
  const degree = Math.max(poly.length, ...waves.flatMap(({ cos, sin }) => [cos.length, sin.length]));
  const powers = Array.from({ length: degree }, (_, k) => {
    const swing = waves.flatMap(({ omega, cos, sin }) => [
      (cos[k] ?? 0) * tidy(Math.cos(omega * angle)),
      (sin[k] ?? 0) * tidy(Math.sin(omega * angle)),
    ]);
    const share = total([poly[k] ?? 0, ...swing]);
    return k < 2 ? given(share * angle ** k) : product(given(share), power(given(angle), k));
  });
  return sum(...powers.toReversed());
}

const UNITY: readonly Term[] = [term(given(1), "none")];

/** ∫ a·b ds over the region, term by term. With no `b` it is ∫ a ds. */
export function integralOf(region: Region, a: readonly Term[], b: readonly Term[] = UNITY): Expression {
  const pairs = a.flatMap((p) => b.map((q) => [p, q] as const));
  if (region.axis.curvature !== 0) {
    const angle = sweepOf(region);
    const terms = pairs.map(([p, q]) => product(p.coefficient, q.coefficient, arcIntegral(p, q, angle)));
    return product(given(radiusOf(region)), sum(...terms));
  }
  const l = given(region.to - region.from);
  const integral = sum(
    ...pairs.map(([p, q]) => {
      const n = p.exponent + q.exponent + 1;
      return quotient(product(p.coefficient, q.coefficient, power(l, n)), given(n));
    }),
  );
  // A bare quotient's divisor would be printed as a multiple of the stiffness.
  return pairs.length === 1 ? { kind: "product", factors: [integral] } : integral;
}
