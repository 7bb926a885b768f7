import { describe, expect, it } from "vitest";
import { drawVariant } from "../../src/questions/draw.js";
import { loadQuestion } from "../../src/questions/load.js";

const { PI, hypot, sqrt } = Math;

/** Solves a x + b y = e and c x + d y = f. */
const pair = (a, b, e, c, d, f) => [(e * d - b * f) / (a * d - b * c), (a * f - e * c) / (a * d - b * c)];

/** A simply supported span's deflection at a, with b beyond it, under a uniform load, times EI. */
const sag = (w, a, b) => (w * a * b * (a * a + 3 * a * b + b * b)) / 24;

/**
 * Each template's parts from statics and the standard deflection formulas, in the part's unit and sense.
 * `m` is −1 in a mirrored variant, where horizontal values, rotations and shears change sign.
 */
const CLOSED_FORMS = {
  "overhang-reactions": ({ L, c, M, P, w, turn }) => ({
    a: (w * L) / 2 + (P * (L + c) - turn * M) / L,
    b: (w * L) / 2 + (turn * M - P * c) / L,
  }),
  "hinged-cantilever": ({ a, b, at, w, P, pointOn }, m) => {
    const prop = (w * b) / 2 + (pointOn === "SB" ? (P * at) / b : 0);
    const arm = pointOn === "SB" ? a + at : at;
    return {
      a: prop,
      b: w * (a + b) + P - prop,
      c: m * ((w * (a + b) ** 2) / 2 + P * arm - prop * (a + b)),
    };
  },
  "beam-section-forces": ({ a, b, c, w, P }, m) => {
    const reaction = (w * (a + b + c)) / 2 + (P * c) / (a + b + c);
    return { a: reaction * a - (w * a * a) / 2, b: m * (reaction - w * a) };
  },
  "hinged-beam-support": ({ a, b, L, w, P, pointOn }, m) => {
    const atHinge = (w * a) / 2 + (pointOn === "AS" ? P / 2 : 0);
    const hogging = atHinge * b + (w * b * b) / 2;
    const free = (w * L) / 2 + (pointOn === "BC" ? P / 2 : 0);
    return { a: -hogging, b: -m * (atHinge + w * b), c: m * (free + hogging / L) };
  },
  "warren-bar-forces": ({ a, h, P, Q, H, chord, diagonal }) => {
    const atB = P / 2 + (3 * Q) / 4 + (H * h) / (4 * a);
    const atA = P + Q - atB;
    return {
      a: atB,
      b: (Q * a - atB * 2 * a) / h,
      c: chord === "AC" ? (atA * a) / h + H : (atB * a) / h,
      d: ((diagonal === "CD" ? atA : atB - Q) * hypot(a, h)) / h,
    };
  },
  "rigid-block": ({ b, h, run, rise, P, H, M }, m) => {
    const perLength = ((P * b) / 2 + H * h + M) / (rise * b + run * h);
    return { a: perLength * hypot(run, rise), b: m * (perLength * run - H), c: P - perLength * rise };
  },
  "bead-on-wire": ({ c1, c2, c3, H, W }) => {
    const root = sqrt(c2 * c2 - 3 * c3 * (c1 - H / W));
    const [first, second] = [(-c2 - root) / (3 * c3), (-c2 + root) / (3 * c3)];
    const y = (x) => c1 * x + c2 * x * x + c3 * x ** 3;
    return { a: first, b: y(first), c: second, d: y(second) };
  },
  "bead-on-hoop": ({ a, b, H, W, way }) => {
    const [x, y] = [(a * a * H) / hypot(a * H, b * W), (-way * b * b * W) / hypot(a * H, b * W)];
    return { a: -x, b: -y, c: x, d: y };
  },
  "spring-energy": ({ k, F, extra }) => {
    const joules = (500 * F * F) / k;
    return { a: (1000 * F) / k, b: joules, c: -2 * joules, d: -joules, e: (500 * (F + extra) ** 2) / k };
  },
  "cantilever-slope": ({ a, b, w, P, EI, ratio, spreadOn, point }, m) => {
    const [inner, outer] = spreadOn === "AB" ? [w, 0] : [0, w];
    const [shear, moment] = [P + outer * b, P * b + (outer * b * b) / 2];
    const slopeB = ((shear * a * a) / 2 + moment * a + (inner * a ** 3) / 6) / ratio;
    const dropB = ((shear * a ** 3) / 3 + (moment * a * a) / 2 + (inner * a ** 4) / 8) / ratio;
    const slope = slopeB + (point === "C" ? (P * b * b) / 2 + (outer * b ** 3) / 6 : 0);
    const drop = dropB + slopeB * b + (P * b ** 3) / 3 + (outer * b ** 4) / 8;
    return {
      a: -(shear * a + moment + (inner * a * a) / 2),
      b: (1000 * drop) / EI,
      c: (-1000 * m * slope) / EI,
    };
  },
  "overhang-beam-us": ({ a, b, c, M, P, I }, m) => {
    const [L, EI] = [a + b, (29000 * I) / 144];
    const slopeA = (M * L) / 3 + (P * a * b * (L + b)) / (6 * L);
    const slopeC = (M * L) / 6 + (P * a * b * (L + a)) / (6 * L);
    return { a: (M + P * a) / L, b: ((M + P * a) * b) / L, c: (12 * slopeC * c) / EI, d: (-m * slopeA) / EI };
  },
  "shear-deflection": ({ a, b, w, P, EI, GAv }) => {
    const moment = (w * a * b) / 2 + (P * a * b) / (a + b);
    const bending = (1000 * (sag(w, a, b) + (P * a * a * b * b) / (3 * (a + b)))) / EI;
    return { b: moment, c: bending, d: bending + (1000 * moment) / GAv };
  },
  "quarter-circle": ({ R, P, H, EI, form }, m) => {
    const [along, across, scale] = [(3 * PI) / 4 - 2, PI / 4, (1000 * R ** 3) / EI];
    return form === "standing"
      ? { a: m * (P + H) * R, b: scale * (across * P + H / 2), c: m * scale * (P / 2 + along * H) }
      : { a: m * (P + H) * R, b: scale * (along * P + H / 2), c: -m * scale * (P / 2 + across * H) };
  },
  "semicircle-pressure": ({ R, w, P, EI }, m) => {
    const scale = (1000 * R ** 3 * (w * R + P)) / EI;
    return { a: 2 * m * R * (w * R + P), b: 1.5 * PI * scale, c: -2 * m * scale };
  },
  "bent-cantilever": ({ a, b, P, w, EI, share, spreadOn }) => {
    const [arm, root] = spreadOn === "BA" ? [w, 0] : [0, w];
    const dropB = ((P + arm * a) * b ** 3) / 3 + (root * b ** 4) / 8;
    const twist = ((P * a + (arm * a * a) / 2) * b) / share;
    const dropA = dropB + twist * a + (P * a ** 3) / 3 + (arm * a ** 4) / 8;
    return { a: -((P + arm * a) * b + (root * b * b) / 2), c: (1000 * dropB) / EI, d: (1000 * dropA) / EI };
  },
  "propped-grillage": ({ a, b, P, w, share, spreadOn }) => {
    const spread =
      spreadOn === "AB" ? a ** 4 / 8 : (b * a ** 3) / 3 + b ** 4 / 8 + (a * b ** 3) / (2 * share);
    return { c: ((P * a ** 3) / 3 + w * spread) / ((a ** 3 + b ** 3) / 3 + (a * b * b) / share) };
  },
  "propped-cantilever": ({ a, b, w, P, EI, s }) => {
    const L = a + b;
    const prop = (3 * w * L) / 8 + (P * a * a * (3 * L - a)) / (2 * L ** 3);
    const moment = prop * L - P * a - (w * L * L) / 2;
    return { c: prop, d: moment, g: moment - (3 * EI * s) / (1000 * L * L) };
  },
  "cross-braced-panel": ({ b, h, P, EA, e, T, heated }) => {
    const d = hypot(b, h);
    const flexibility = (2 * (b ** 3 + h ** 3 + d ** 3)) / (d * d);
    const force = (P * (b ** 3 + h ** 3 + d ** 3)) / (b * d) / flexibility;
    const warmed = (EA * 12e-6 * T * (heated === "BC" ? b : h) ** 2) / d / flexibility;
    return { c: force, d: force - (P * d) / b, f: (-EA * e) / 1000 / flexibility, g: force + warmed };
  },
  "two-span-spring": ({ a, b, w, EI, k }) => {
    const reaction = sag(w, a, b) / ((a * a * b * b) / (3 * (a + b)) + EI / k);
    return { c: reaction, d: (w * (a + b)) / 2 - (reaction * b) / (a + b), e: (1000 * reaction) / k };
  },
  "tee-frame-two-props": ({ a, b, h, P, w, H, ratio }) => {
    const column = h / ratio;
    const clockwise = column * ((w * b * b) / 2 - (P * a) / 2 + (H * h) / 2);
    const [atC, atD] = pair(
      a ** 3 / 3 + column * a * a,
      -column * a * b,
      (5 * P * a ** 3) / 48 - clockwise * a,
      -column * a * b,
      b ** 3 / 3 + column * b * b,
      (w * b ** 4) / 8 + clockwise * b,
    );
    return { f: atC, g: atD };
  },
  "cantilever-two-ties": ({ L, h, w, P, I, area }) => {
    const [EI, EA, d] = [I / 5000, 200 * area, hypot(L, h)];
    const drop = (P + (3 * w * L) / 8) / ((3 * EI) / L ** 3 + EA / h + (EA * h * h) / d ** 3);
    return { f: (EA * drop) / h, g: (EA * drop * h) / (d * d) };
  },
  "two-beams-hanger": ({ L, c, h, w, P, I, area }) => {
    const upper = (L * L * c * c) / (3 * (L + c));
    const force = ((w * L ** 4) / 8 - P * upper) / (L ** 3 / 3 + upper + (h * I) / (1e6 * area));
    return { c: force, d: force * L - (w * L * L) / 2, e: ((P + force) * L * c) / (L + c) };
  },
  "four-methods-beam": ({ L1, a, b, w, EI }) => {
    const L = a + b;
    const turn = (w * L * L) / 12 / (4 / L1 + 4 / L);
    const drop = (1000 * ((w * a * a * b * b) / 24 + (turn * a * b * b) / (L * L))) / EI;
    return { a: (-1000 * turn) / EI, c: -(w * L * L) / 12 - (2 * turn) / L, g: drop, h: drop, i: drop };
  },
};

describe("the bank against closed forms", () => {
  it.each(Object.entries(CLOSED_FORMS))("%s", (id, closedForm: (values, m) => Record<string, number>) => {
    const question = loadQuestion(id);
    for (const seed of ["1", "2", "3", "4", "5", "6"]) {
      const { parameters, parts } = drawVariant(question, seed, {});
      for (const [part, expected] of Object.entries(closedForm(parameters, parameters.flip ? -1 : 1))) {
        const found = parts.find((each) => each.id === part);
        const value = found?.kind === "numeric" ? found.value : Number.NaN;
        expect(value / expected, `part ${part} of ${JSON.stringify(parameters)}`).toBeCloseTo(1, 8);
      }
    }
  });
});
