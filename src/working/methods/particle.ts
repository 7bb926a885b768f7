import { type Equilibrium, equilibriaOf } from "../../analysis/particle.js";
import { InputError } from "../../input/error.js";
import {
  fenced,
  fraction,
  type Maths,
  numeral,
  root,
  row,
  symbol,
  variable,
} from "../../quantity/notation.js";
import { showNumber } from "../../quantity/show.js";
import type { Particle } from "../../structure/problem.js";
import { parseKey } from "../../structure/result-key.js";
import type { Ask } from "../brief.js";
import { conclusion } from "../conclusion.js";
import {
  type Expression,
  given,
  power,
  product,
  quotient,
  type StepRef,
  signed,
  sum,
} from "../expression.js";
import { added, equation, joined, MINUS, raised } from "../typeset.js";
import { derivativeOf, polynomialAt, polynomialMaths, solveForRoot } from "./root.js";
import type { Sheet } from "./sheet.js";

type Position = Readonly<Record<"x" | "y", StepRef>>;

const [x, y, a, b] = [variable("x"), variable("y"), variable("a"), variable("b")];
const [dx, dy, Fx, Fy] = [variable("δx"), variable("δy"), symbol("F", "x"), symbol("F", "y")];
const NOUGHT = numeral("0");
const IN_PROPORTION =
  "Both equations hold for a movement other than zero only if their coefficients are in proportion:";

function onPolynomial(
  sheet: Sheet,
  { fx, fy }: Particle,
  path: readonly number[],
  found: readonly Equilibrium[],
): Position[] {
  const height = path.map((c) => given(c));
  const slope = derivativeOf(height).map((c) => given(sheet.value(c)));
  const work = slope.map((c, n) => given(sheet.value(sum(given(n === 0 ? fx : 0), product(given(fy), c)))));
  sheet.say("The particle must stay on the path, so ", dy, " follows from ", dx, " and the slope:");
  sheet.display((show) => {
    const gradient = fenced(polynomialMaths(sheet, slope, "x", show));
    return equation(dy, row(fraction(variable("dy"), variable("dx")), dx), row(gradient, dx));
  });
  sheet.display((show) => {
    const vertical = joined(show(given(fy)), fenced(polynomialMaths(sheet, slope, "x", show)));
    return equation(variable("δW"), row(fenced(added([show(given(fx)), vertical]), "[]"), dx), NOUGHT);
  });
  sheet.say("This must hold for any ", dx, ", so the bracket is zero.");
  return found.map(({ at }, i) => {
    const across = solveForRoot(sheet, work, at[0], "x", symbol("x", `${i + 1}`), i > 0);
    const expression = polynomialAt(height, across);
    return {
      x: across,
      y: sheet.step({ symbol: symbol("y", `${i + 1}`), expression, unit: sheet.unit(0, 1) }),
    };
  });
}

function onCircle(
  sheet: Sheet,
  { fx, fy }: Particle,
  radius: number,
  found: readonly Equilibrium[],
): Position[] {
  const [R, F] = [variable("R"), variable("F")];
  const circle = equation(added([raised(x, 2), raised(y, 2)]), raised(R, 2));
  sheet.say("The particle must stay on the circle ", circle, ". Varying that equation:");
  sheet.display(() => equation(added([row(x, dx), row(y, dy)]), NOUGHT));
  sheet.say(IN_PROPORTION);
  sheet.display(() => equation(fraction(x, Fx), fraction(y, Fy)));
  const size = sheet.step(
    {
      symbol: F,
      formula: root(added([raised(Fx, 2), raised(Fy, 2)])),
      expression: power(sum(power(given(fx), 2), power(given(fy), 2)), 0.5),
      unit: sheet.unit(1, 0),
    },
    "So the force acts along a radius, and each ratio is ±⟦R/F⟧, where",
  );
  return positionsOn(sheet, found, size, {
    x: [row(R, Fx), product(given(radius), given(fx))],
    y: [row(R, Fy), product(given(radius), given(fy))],
  });
}

/** The two opposite points whose coordinates are ± these numerators, in symbols and numbers, over `size`. */
function positionsOn(
  sheet: Sheet,
  found: readonly Equilibrium[],
  size: StepRef,
  numerators: Readonly<Record<"x" | "y", readonly [Maths, Expression]>>,
): Position[] {
  return found.map(({ stable }, i) => {
    const coordinate = (letter: "x" | "y"): StepRef => {
      const [rule, numbers] = numerators[letter];
      const ratio = fraction(rule, sheet.builder.step(size).symbol);
      return sheet.step({
        symbol: symbol(letter, `${i + 1}`),
        formula: stable ? ratio : joined(MINUS, ratio),
        expression: signed(stable ? 1 : -1, quotient(numbers, size)),
        unit: sheet.unit(0, 1),
      });
    };
    return { x: coordinate("x"), y: coordinate("y") };
  });
}

function onEllipse(
  sheet: Sheet,
  particle: Particle,
  axes: readonly [number, number],
  found: readonly Equilibrium[],
): Position[] {
  if (axes[0] === axes[1]) return onCircle(sheet, particle, axes[0], found);
  const { fx, fy } = particle;
  const [a2, b2] = [raised(a, 2), raised(b, 2)];
  sheet.say(
    "The particle must stay on the path. Varying the equation of the ellipse, with semi-axes ",
    a,
    " and ",
    b,
    ":",
  );
  sheet.display(() => equation(added([row(fraction(x, a2), dx), row(fraction(y, b2), dy)]), NOUGHT));
  sheet.say(IN_PROPORTION);
  sheet.display(() => equation(fraction(x, row(a2, Fx)), fraction(y, row(b2, Fy))));
  const size = sheet.step(
    {
      symbol: variable("D"),
      formula: root(added([raised(fenced(row(a, Fx)), 2), raised(fenced(row(b, Fy)), 2)])),
      expression: power(
        sum(...[fx, fy].map((f, i) => product(power(given(axes[i] ?? 0), 2), power(given(f), 2)))),
        0.5,
      ),
      unit: sheet.unit(1, 1),
    },
    "Putting this into the equation of the ellipse makes each ratio ±1/",
    variable("D"),
    ", where",
  );
  return positionsOn(sheet, found, size, {
    x: [row(a2, Fx), product(power(given(axes[0]), 2), given(fx))],
    y: [row(b2, Fy), product(power(given(axes[1]), 2), given(fy))],
  });
}

function tellStability(sheet: Sheet, found: readonly Equilibrium[]): void {
  const verdicts = found.map(({ at, stable }, i) => {
    const place = `position ${i + 1}, (${showNumber(at[0])}, ${showNumber(at[1])}),`;
    return stable
      ? ` Moved a little from ${place} the particle is pushed back, so it is stable there.`
      : ` Moved a little from ${place} the particle can be pushed further away, so it is unstable there.`;
  });
  sheet.say(
    "Zero virtual work does not say whether an equilibrium is stable; the work done just beside it does.",
    ...verdicts,
  );
}

export function workParticle(sheet: Sheet, particle: Particle, asks: readonly Ask[]): void {
  const { path } = particle;
  const found = equilibriaOf(particle);
  sheet.open(
    "Equilibrium positions by virtual work",
    asks.map(({ part }) => part),
  );
  sheet.say(
    "Give the particle a virtual displacement along the path. With no friction, the path pushes at right " +
      "angles to this movement and does no work. For equilibrium the applied force must do none either:",
  );
  sheet.display(() => equation(variable("δW"), added([row(Fx, dx), row(Fy, dy)]), NOUGHT));
  const force = (value: number): string => `${showNumber(value, 7)} ${sheet.unit(1, 0)}`;
  sheet.say(
    "Here ",
    Fx,
    ` = ${force(particle.fx)} and `,
    Fy,
    ` = ${force(particle.fy)}, with `,
    x,
    " to the right and ",
    y,
    " up.",
  );
  const positions =
    "ellipse" in path
      ? onEllipse(sheet, particle, path.ellipse, found)
      : onPolynomial(sheet, particle, path.polynomial, found);
  const caption = [
    `The equilibrium ${found.length === 1 ? "position" : "positions"}, where the force is normal to the path`,
  ];
  sheet.tell(() => [
    {
      kind: "figures",
      figures: [{ kind: "particle", particle, positions: found.map(({ at }) => at), caption }],
    },
  ]);
  tellStability(sheet, found);

  for (const ask of asks) {
    if (ask.kind === "sketch") {
      sheet.tell(() => [{ kind: "answer", part: ask.part, text: ["The path is drawn above."] }]);
      continue;
    }
    const key = parseKey(ask.key);
    const ref = key?.kind === "position" ? positions[key.index - 1]?.[key.axis] : undefined;
    if (key?.kind !== "position" || ref === undefined) {
      throw new InputError(
        `there is no result "${ask.key}": the particle’s equilibrium positions number ${found.length}.`,
      );
    }
    const place = found.length === 1 ? "the equilibrium position" : `position ${key.index}`;
    sheet.builder.answer(ask, ref);
    sheet.tell(() => [
      conclusion(ask, ["The ", variable(key.axis), ` coordinate of ${place}`], sheet.value(ref)),
    ]);
  }
}
