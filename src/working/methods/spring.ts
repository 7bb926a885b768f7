import { fraction, numeral, row, variable } from "../../quantity/notation.js";
import type { Spring } from "../../structure/problem.js";
import type { Ask } from "../brief.js";
import type { ValueAsk } from "../builder.js";
import { conclusion } from "../conclusion.js";
import { given, negate, power, product, quotient, type StepRef, sum } from "../expression.js";
import { added, equation, joined, MINUS, raised } from "../typeset.js";
import { once, type Sheet } from "./sheet.js";

const [k, y, F, U, V, TOTAL] = [
  variable("k"),
  variable("y"),
  variable("F"),
  variable("U"),
  variable("V"),
  variable("Π"),
];
const STRAIN = row(fraction(numeral("1"), numeral("2")), k, raised(y, 2));
const LOAD = joined(MINUS, F, y);

const SUBJECTS: Readonly<Record<string, string>> = {
  extension: "The extension",
  "energy.strain": "The strain energy",
  "energy.load": "The potential energy of the load",
  "energy.total": "The total potential energy",
};

function stateEquilibrium(sheet: Sheet): void {
  sheet.say(
    "At an extension ",
    y,
    ", the total potential energy is that of the spring and of the load together:",
  );
  sheet.display(() => equation(TOTAL, added([U, V]), added([STRAIN, LOAD])));
  sheet.say("In equilibrium, a small change in ", y, " makes no change in ", TOTAL, ":");
  const gradient = fraction(variable("dΠ"), variable("dy"));
  sheet.display(() => equation(gradient, joined(k, y, MINUS, F), numeral("0")));
}

/** The theory is told only for a question's first spring. */
export function workSpring(sheet: Sheet, spring: Spring, asks: readonly Ask[], isFirst: boolean): void {
  const energy = sheet.unit(1, 1);
  const workOut = (key: string): StepRef => {
    switch (key) {
      case "extension":
        return sheet.step({
          symbol: y,
          formula: fraction(F, k),
          expression: quotient(given(spring.force), given(spring.k)),
          unit: sheet.unit(0, 1),
        });
      case "energy.strain": {
        const expression = product(given(0.5, "coefficient"), given(spring.k), power(stepOf("extension"), 2));
        return sheet.step(
          { symbol: U, formula: STRAIN, expression, unit: energy },
          "The spring stores the area under its line of force against extension:",
        );
      }
      case "energy.load":
        return sheet.step(
          {
            symbol: V,
            formula: LOAD,
            expression: negate(product(given(spring.force), stepOf("extension"))),
            unit: energy,
          },
          "The load loses potential energy as it moves, at its full value, through the extension:",
        );
      default: {
        const expression = sum(stepOf("energy.strain"), stepOf("energy.load"));
        return sheet.step({ symbol: TOTAL, formula: added([U, V]), expression, unit: energy });
      }
    }
  };
  const stepOf = once(workOut);

  const conclude = (ask: ValueAsk): void => {
    const ref = stepOf(ask.key);
    sheet.builder.answer(ask, ref);
    sheet.tell(() => [conclusion(ask, [SUBJECTS[ask.key] ?? ask.key], sheet.value(ref))]);
  };
  const values = asks.filter((ask) => ask.kind === "value");
  const direct = values.filter(({ key }) => key === "extension");

  sheet.open(
    "Equilibrium of the spring",
    direct.map(({ part }) => part),
  );
  if (isFirst) stateEquilibrium(sheet);
  else sheet.say("As before, the total potential energy is least where");
  stepOf("extension");
  if (isFirst) {
    sheet.say(
      "The second derivative, ",
      k,
      ", is positive, so this is a minimum and the equilibrium is stable.",
    );
    const caption = ["The energies against extension. The total is least at equilibrium."];
    sheet.tell(() => [{ kind: "figures", figures: [{ kind: "spring-energy", spring, caption }] }]);
  }
  direct.forEach(conclude);
  for (const ask of values.filter(({ key }) => key !== "extension")) {
    sheet.open(SUBJECTS[ask.key] ?? ask.key, [ask.part]);
    conclude(ask);
  }
}
