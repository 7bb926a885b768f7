/** Coefficients in rising powers of t. */
export type Polynomial = readonly number[];

/** P(t) cos ωt + Q(t) sin ωt, with ω > 0. */
export interface Wave {
  readonly omega: number;
  readonly cos: Polynomial;
  readonly sin: Polynomial;
}

/**
 * A function of distance along a member. Straight members need only the polynomial; arcs add waves. Sums,
 * products and integrals of such functions are again of this form, which is what makes integration exact.
 */
export interface Curve {
  readonly poly: Polynomial;
  readonly waves: readonly Wave[];
}

const NO_WAVES: readonly Wave[] = [];

export const polynomial = (...poly: Polynomial): Curve => ({ poly, waves: NO_WAVES });

export const ZERO: Curve = polynomial();

function plus(a: Polynomial, b: Polynomial, factor = 1): Polynomial {
  const sum: number[] = [];
  for (let k = 0; k < a.length || k < b.length; k++) sum.push((a[k] ?? 0) + factor * (b[k] ?? 0));
  return sum;
}

function times(a: Polynomial, b: Polynomial): Polynomial {
  const product: number[] = [];
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) product[i + j] = (product[i + j] ?? 0) + (a[i] ?? 0) * (b[j] ?? 0);
  }
  return product;
}

const scaled = (a: Polynomial, factor: number): Polynomial => a.map((c) => c * factor);

const slopeOf = (a: Polynomial): Polynomial => a.slice(1).map((c, k) => c * (k + 1));

const horner = (a: Polynomial, t: number): number => a.reduceRight((value, c) => value * t + c, 0);

const shifted = (a: Polynomial, by: number): Polynomial =>
  a.reduceRight<Polynomial>((moved, c) => plus(times(moved, [by, 1]), [c]), []);

/** Collects terms of any frequency, negative or zero too, into one wave for each positive frequency. */
function gather(terms: readonly Wave[]): Curve {
  const noise = 1e-9 * Math.max(...terms.map((term) => Math.abs(term.omega)));
  let poly: Polynomial = [];
  const waves: Wave[] = [];
  for (const { omega, cos, sin } of terms) {
    if (Math.abs(omega) <= noise) {
      poly = plus(poly, cos);
      continue;
    }
    const index = waves.findIndex((wave) => Math.abs(wave.omega - Math.abs(omega)) <= noise);
    const held = waves[index] ?? { omega: Math.abs(omega), cos: [], sin: [] };
    const wave = { omega: held.omega, cos: plus(held.cos, cos), sin: plus(held.sin, sin, Math.sign(omega)) };
    waves[index < 0 ? waves.length : index] = wave;
  }
  return { poly, waves };
}

const termsOf = (curve: Curve): readonly Wave[] => [{ omega: 0, cos: curve.poly, sin: [] }, ...curve.waves];

/** a cos ωt + b sin ωt, for ω of either sign or zero. */
export function harmonic(omega: number, a: number, b: number): Curve {
  return omega === 0 ? polynomial(a) : gather([{ omega, cos: [a], sin: [b] }]);
}

export function scale(curve: Curve, factor: number): Curve {
  return {
    poly: scaled(curve.poly, factor),
    waves: curve.waves.map(({ omega, cos, sin }) => ({
      omega,
      cos: scaled(cos, factor),
      sin: scaled(sin, factor),
    })),
  };
}

/** a + factor · b. */
export function add(a: Curve, b: Curve, factor = 1): Curve {
  if (b.waves.length === 0) return { poly: plus(a.poly, b.poly, factor), waves: a.waves };
  return gather([...termsOf(a), ...termsOf(scale(b, factor))]);
}

export function multiply(a: Curve, b: Curve): Curve {
  if (a.waves.length + b.waves.length === 0) return { poly: times(a.poly, b.poly), waves: NO_WAVES };
  const products = termsOf(a).flatMap((p) =>
    termsOf(b).flatMap((q) =>
      [1, -1].map((sign) => ({
        omega: p.omega + sign * q.omega,
        cos: scaled(plus(times(p.cos, q.cos), times(p.sin, q.sin), -sign), 0.5),
        sin: scaled(plus(times(p.sin, q.cos), times(p.cos, q.sin), sign), 0.5),
      })),
    ),
  );
  return gather(products);
}

/** Integration by parts, from the highest power down. */
function integrateWave({ omega, cos, sin }: Wave): Wave {
  const a: number[] = [];
  const b: number[] = [];
  for (let k = Math.max(cos.length, sin.length) - 1; k >= 0; k--) {
    b[k] = ((cos[k] ?? 0) - (k + 1) * (a[k + 1] ?? 0)) / omega;
    a[k] = ((k + 1) * (b[k + 1] ?? 0) - (sin[k] ?? 0)) / omega;
  }
  return { omega, cos: a, sin: b };
}

/** The antiderivative whose value at t = 0 is `start`. */
export function integrate(curve: Curve, start = 0): Curve {
  const waves = curve.waves.map(integrateWave);
  const poly = [waves.reduce((constant, wave) => constant - (wave.cos[0] ?? 0), start)];
  for (let k = 0; k < curve.poly.length; k++) poly.push((curve.poly[k] ?? 0) / (k + 1));
  return { poly, waves };
}

export function derive(curve: Curve): Curve {
  return {
    poly: slopeOf(curve.poly),
    waves: curve.waves.map(({ omega, cos, sin }) => ({
      omega,
      cos: plus(slopeOf(cos), sin, omega),
      sin: plus(slopeOf(sin), cos, -omega),
    })),
  };
}

export function evaluate(curve: Curve, t: number): number {
  let value = horner(curve.poly, t);
  for (const { omega, cos, sin } of curve.waves) {
    value += horner(cos, t) * Math.cos(omega * t) + horner(sin, t) * Math.sin(omega * t);
  }
  return value;
}

/** The same function measured from a new origin: t ↦ curve(t + by). */
export function shift(curve: Curve, by: number): Curve {
  if (by === 0) return curve;
  return {
    poly: shifted(curve.poly, by),
    waves: curve.waves.map(({ omega, cos, sin }) => {
      const [p, q] = [shifted(cos, by), shifted(sin, by)];
      const [c, s] = [Math.cos(omega * by), Math.sin(omega * by)];
      return { omega, cos: plus(scaled(p, c), q, s), sin: plus(scaled(q, c), p, -s) };
    }),
  };
}

const WAVE_SAMPLES = 96;

/** Where the curve changes sign strictly between 0 and `length`, in rising order. */
export function crossings(curve: Curve, length: number): readonly number[] {
  if (curve.waves.length === 0 && curve.poly.length < 2) return [];
  // A polynomial is monotonic between the roots of its derivative. Waves are smooth enough to sample.
  const inner =
    curve.waves.length === 0
      ? crossings(derive(curve), length)
      : Array.from({ length: WAVE_SAMPLES }, (_, k) => (length * (k + 0.5)) / WAVE_SAMPLES);
  const margin = 1e-9 * length;
  return [0, ...inner].flatMap((from, k) => {
    let [low, high] = [from, inner[k] ?? length];
    const rising = evaluate(curve, low) < 0;
    if (rising === evaluate(curve, high) < 0) return [];
    while (high - low > 1e-15 * length) {
      const middle = (low + high) / 2;
      if (evaluate(curve, middle) < 0 === rising) low = middle;
      else high = middle;
    }
    return high > margin && high < length - margin ? [high] : [];
  });
}
