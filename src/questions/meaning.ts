/** What a result key means in an examiner's words, and what its sign means. */
import type { Solved } from "../analysis/solve.js";
import { InputError, listed } from "../input/error.js";
import { opposite, type Sense } from "../quantity/sense.js";
import { showGiven, withUnit } from "../quantity/show.js";
import { baseUnit } from "../quantity/units.js";
import { isStraightBeam, named } from "../structure/geometry.js";
import { type Direction, isRotation, type Model } from "../structure/model.js";
import { dimensionOfKey, parseKey, type ResultKey } from "../structure/result-key.js";
import type { Method, Sketch } from "../working/brief.js";
import { describe, facesOf } from "../working/naming.js";
import type { Found } from "./find.js";
import type { NumericPart } from "./variant.js";
import { letterFor } from "./wording.js";

type Positive = NumericPart["positive"];

export interface Meaning {
  /** A noun phrase with no article. */
  readonly title: string;
  /** A longer phrase for the question, where the title is not enough. */
  readonly phrase?: string;
  readonly positive: Positive;
  /** The reverse of `positive`, where the opposite sense alone does not say enough. */
  readonly negative?: Positive;
  /** Another way to name the key's own sign, which an author may choose or reverse. */
  readonly also?: { readonly sense: Sense; readonly of: string } | undefined;
}

const WORDS: Readonly<Record<Sense, string>> = {
  up: "upwards",
  down: "downwards",
  left: "to the left",
  right: "to the right",
  clockwise: "clockwise",
  anticlockwise: "anticlockwise",
  tension: "tension",
  compression: "compression",
  sagging: "sagging",
  hogging: "hogging",
  long: "too long",
  short: "too short",
};

const inSense = (sense: Sense): Positive => ({ sense, words: WORDS[sense] });
const UNSIGNED: Positive = { words: "" };

function along(direction: Direction): Positive {
  if (direction === "rx" || direction === "ry") {
    return { words: `about the ${direction[1]} axis, by the right-hand rule` };
  }
  return inSense(direction === "x" ? "right" : direction === "rz" ? "anticlockwise" : "up");
}

/** `sign` is that of the moment. */
function stretchedFace(model: Model, member: string, sign: 1 | -1 = 1): Positive {
  const face = facesOf(model, member)[sign === 1 ? 0 : 1];
  const words = `tension on the ${face} of ${member}`;
  if (face !== "underside" && face !== "top") return { words };
  const sense = face === "top" ? "hogging" : "sagging";
  return isStraightBeam(model) ? inSense(sense) : { sense, words: `${sense}, with ${words}` };
}

const turning = (sense: Sense): Positive => ({
  sense,
  words: `turning a short length of the member ${sense}`,
});

function sectionMeaning(key: Extract<ResultKey, { member: string }>, title: string, model: Model): Meaning {
  const { from, arc } = named(model.members, key.member);
  switch (key.kind) {
    case "axial": {
      const varies =
        arc ||
        model.loads.some(
          (load) =>
            "member" in load && load.member === key.member && !("alpha" in load || "lackOfFit" in load),
        );
      return { title: varies ? `${title} at ${from}` : title, positive: inSense("tension") };
    }
    case "torque":
      return { title, positive: { words: "its vector points out of the cut face" } };
    case "moment":
      return {
        title,
        positive: stretchedFace(model, key.member),
        negative: stretchedFace(model, key.member, -1),
        also:
          model.kind === "grillage"
            ? undefined
            : { sense: key.node === from ? "clockwise" : "anticlockwise", of: `on the end of ${key.member}` },
      };
    case "shear": {
      if (model.kind === "grillage")
        return { title, positive: { words: `upwards on the side towards ${from}` } };
      return { title, positive: turning("clockwise"), negative: turning("anticlockwise") };
    }
  }
}

/** A gap or flexibility is a movement in the direction of a redundant. */
function alongRedundant(key: string): Positive {
  const parsed = parseKey(key);
  if (parsed?.kind === "reaction") return along(parsed.direction);
  return { words: parsed?.kind === "axial" ? "the cut ends overlap" : "as the redundant acts when positive" };
}

function placeOf(release: ResultKey | undefined): string {
  if (release !== undefined && "node" in release) return `at ${release.node}`;
  return release !== undefined && "member" in release ? `at the cut in ${release.member}` : "at the release";
}

function compatibilityMeaning(
  key: Extract<ResultKey, { kind: "gap" | "flexibility" }>,
  model: Model,
  redundants: readonly string[],
): Meaning {
  const row = key.kind === "gap" ? key.index : key.row;
  const released = redundants[row - 1] ?? "";
  const parsed = parseKey(released);
  const redundant = (index: number): string =>
    redundants.length === 1 ? "the redundant" : `redundant ${index}`;
  const turns =
    parsed?.kind === "reaction"
      ? isRotation(parsed.direction)
      : ["moment", "torque"].includes(parsed?.kind ?? "");
  const movement = `${parsed?.kind === "reaction" ? "" : "relative "}${turns ? "rotation" : "displacement"}`;
  const place = placeOf(parsed);
  const where = `${movement} ${place} in the primary structure, in the direction of ${redundant(row)}`;
  const positive = alongRedundant(released);
  if (key.kind === "gap") {
    const supports = Object.values(model.supports);
    const isLoadAlone =
      supports.every(({ move }) => move === undefined) &&
      model.loads.every((load) => !("alpha" in load || "lackOfFit" in load || "outOfSquare" in load));
    const isMoved = parsed?.kind === "reaction" && model.supports[parsed.node]?.move !== undefined;
    const cause = isLoadAlone ? "the loading" : "all the effects shown";
    const phrase = `${where}, due to ${cause}${isMoved ? ", measured from the displaced support" : ""}`;
    return { title: `primary ${movement} ${place}`, phrase, positive };
  }
  const isSprung = Object.values(model.supports).some(({ spring }) => spring);
  const cause = row === key.column ? "that redundant" : redundant(key.column);
  return {
    title: `flexibility coefficient${redundants.length === 1 ? "" : ` ${row}, ${key.column}`}`,
    phrase: `${where}, due to a unit value of ${cause}${isSprung ? ", including the give of any spring" : ""}`,
    positive,
  };
}

const PEAKS = {
  moment: ["bending moment of largest magnitude", "sagging"],
  sagging: ["largest sagging moment", "sagging"],
  deflection: ["deflection of largest magnitude", "up"],
} as const;

function peakMeaning({ of, position }: Extract<ResultKey, { kind: "peak" }>, model: Model): Meaning {
  const [title, sense] = PEAKS[of];
  if (!position) return { title, positive: inSense(sense) };
  const [first, ...rest] = Object.entries(model.nodes).sort(([, a], [, b]) => a[0] - b[0]);
  const origin = [first, ...rest].find((node) => node?.[1][0] === 0)?.[0];
  const from = origin ?? `x = 0, where ${first?.[0]} is at x = ${first?.[1][0]},`;
  return {
    title: `position of the ${title}`,
    phrase: `distance from ${from} to the ${title}`,
    positive: inSense("right"),
  };
}

const ENERGIES = {
  strain: "strain energy in the spring",
  load: "potential energy of the load, taken as zero before the spring stretches",
  total: "total potential energy of the spring and its load",
};

function simpleMeaning(key: ResultKey | undefined, solved: Solved): Meaning {
  if (key?.kind === "energy")
    return {
      title:
        key.of === "strain" ? "strain energy" : `${key.of === "load" ? "load's" : "total"} potential energy`,
      phrase: ENERGIES[key.of],
      positive: UNSIGNED,
    };
  if (key?.kind !== "position") return { title: "extension of the spring", positive: UNSIGNED };
  const which = Object.hasOwn(solved.results, "position.2.x") ? ` ${key.index}` : "";
  const title = `${key.axis} coordinate of equilibrium position${which}`;
  const phrase = which
    ? `${title}, counting from the left`
    : `${key.axis} coordinate of the equilibrium position`;
  return { title, phrase, positive: along(key.axis) };
}

/** The key must be one that the problem has. */
export function meaningOf(ask: string, solved: Solved): Meaning {
  const key = parseKey(ask);
  if (solved.kind !== "structure" || key === undefined) return simpleMeaning(key, solved);
  const { problem, analysis } = solved;
  if ("direction" in key) return { title: describe(problem, ask).subject, positive: along(key.direction) };
  if ("member" in key) return sectionMeaning(key, describe(problem, ask).subject, problem);
  if (key.kind === "gap" || key.kind === "flexibility")
    return compatibilityMeaning(key, problem, analysis.redundants);
  return key.kind === "peak" ? peakMeaning(key, problem) : simpleMeaning(key, solved);
}

const FIELDS: readonly (readonly [RegExp, string, Sense?])[] = [
  [/^lackOfFit$/, "lack of fit", "long"],
  [/^spring/, "spring stiffness"],
  [/^move\.x$/, "support movement", "right"],
  [/^move\.[yz]$/, "support movement", "up"],
  [/^move\.rz$/, "support rotation", "anticlockwise"],
  [/^outOfSquare$/, "angle", "anticlockwise"],
  [/^temperature$/, "temperature change"],
  [/^[fw]x$/, "load", "right"],
  [/^[fw][yz]$/, "load", "up"],
  [/^mz$/, "couple", "anticlockwise"],
];

export function meaningOfUnknown({ unknown, field, route, rises }: Found, solved: Solved): Meaning {
  const [, noun = "value of", sense] = FIELDS.find(([pattern]) => pattern.test(field)) ?? [];
  const title = `${noun} ${letterFor(unknown.name)}`;
  const { title: result, positive: own } = meaningOf(unknown.soThat.key, solved);
  const { key, value } = unknown.soThat;
  const redundants = solved.kind === "structure" ? solved.analysis.redundants : [];
  const amount = withUnit(showGiven(value), baseUnit(dimensionOfKey(key, redundants), solved.problem.units));
  const phrase = `${title} for which the ${result} is ${value === 0 ? "zero" : `${amount}${own.words && ` (positive: ${own.words})`}`}`;
  const isTurned =
    solved.kind === "structure" &&
    route[0] === "supports" &&
    solved.problem.supports[String(route[1])]?.angle;
  if (sense && !isTurned) return { title, phrase, positive: inSense(rises ? sense : opposite(sense)) };
  const words =
    field === "temperature" ? (rises ? "a rise" : "a fall") : /^(?:wn|move)/.test(field) ? "as drawn" : "";
  return { title, phrase, positive: { words } };
}

/** The sign that turns a result into the sense that the author chose, and that sense in words. */
export function inChosenSense(
  { title, positive, negative, also }: Meaning,
  chosen: string | undefined,
): readonly [1 | -1, Positive] {
  const { sense } = positive;
  if (chosen === undefined || chosen === sense) return [1, positive];
  if (sense && chosen === opposite(sense)) return [-1, negative ?? inSense(opposite(sense))];
  const options = [sense, also?.sense].flatMap((each) => (each ? [each, opposite(each)] : []));
  const other = options.find((option) => option === chosen);
  if (also && other) return [other === also.sense ? 1 : -1, { sense: other, words: `${other} ${also.of}` }];
  const advice = options.length === 0 ? 'Leave "positive" out.' : `Use ${listed(options, "or")}.`;
  throw new InputError(`"${chosen}" is not a sense of the ${title}. ${advice}`);
}

export const METHOD_NAMES: Readonly<Record<Method, string>> = {
  "virtual-work": "virtual work",
  "virtual-displacements": "a virtual displacement",
  stiffness: "the stiffness method",
  "moment-area": "the moment-area method",
  macaulay: "Macaulay's method",
};

export function sketchWording(sketch: Sketch): string {
  return {
    moment: "Sketch the bending moment diagram on the tension side, giving the salient values.",
    shear: "Sketch the shear force diagram, giving the salient values.",
    axial: "Sketch the axial force diagram, marking tension and compression.",
    torque: "Sketch the torque diagram, giving the salient values.",
    forces: "Sketch the structure with the force in each member, marking tension and compression.",
    deflected: "Sketch the deflected shape.",
    mechanism: "Sketch the mechanism that you use, with its virtual displacements.",
  }[sketch];
}

/** Gaps and flexibilities mean nothing until the redundants and their senses are fixed. */
export function redundantsWording(solved: Solved): string {
  const redundants = solved.kind === "structure" ? solved.analysis.redundants : [];
  const phrases = redundants.map((key, index) => {
    const { title, positive } = meaningOf(key, solved);
    const role = redundants.length === 1 ? "the redundant" : `redundant ${index + 1}`;
    return `the ${title} as ${role} (positive: ${positive.words})`;
  });
  return `Take ${listed(phrases)}.`;
}
