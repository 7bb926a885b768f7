/** Reads a working as a student with a calculator would: from the printed numbers alone. */
import { plainText } from "../../src/quantity/plain.js";
import { leavesOf } from "../../src/working/expression.js";
import { lineOf } from "../../src/working/typeset.js";

function sumOf(items, letters) {
  let [total, term, isEmpty] = [0, 1, true];
  for (const item of items) {
    if (item.kind !== "operator") [term, isEmpty] = [term * keyedIn(item, letters), false];
    else if (item.text === "+" || item.text === "−") {
      if (!isEmpty) [total, term, isEmpty] = [total + term, 1, true];
      if (item.text === "−") term = -term;
    } else if (item.text !== "×") return Number.NaN;
  }
  return total + term;
}

/** NaN for anything with a letter in it, other than π and those given. Units count as 1. */
export function keyedIn(maths, letters) {
  const name = plainText(maths).replace("_", "");
  if (letters.includes(name)) return 1;
  switch (maths.kind) {
    case "numeral":
      return Number(maths.text.replace("−", "-"));
    case "variable":
      return name === "π" ? Math.PI : Number.NaN;
    case "words":
      return 1;
    case "row":
      return sumOf(maths.items, letters);
    case "fraction":
      return keyedIn(maths.over, letters) / keyedIn(maths.under, letters);
    case "scripts":
      return maths.sub ? Number.NaN : keyedIn(maths.base, letters) ** keyedIn(maths.sup, letters);
    case "root":
      return Math.sqrt(keyedIn(maths.body, letters));
    case "fenced":
      return keyedIn(maths.body, letters);
    default:
      return Number.NaN;
  }
}

function arithmeticFaults(working, index) {
  const { per, value } = working.steps[index];
  const sides = lineOf(working, index);
  const text = sides.map(plainText).join(" = ");
  const numbers = sides.slice(1).map((side) => keyedIn(side, per ? [per] : []));
  const largest = Math.max(...text.match(/\d+\.?\d*/g).map(Number));
  // One unit in the fourth figure.
  const allowed = 1.001 * 10 ** (Math.floor(Math.log10(Math.abs(value) || largest) + 1e-9) - 3);
  const result = numbers.at(-1);
  const isOff = Number.isNaN(result) || numbers.some((number) => Math.abs(number - result) > allowed);
  return isOff ? [`does not add up: ${text}`] : [];
}

const UGLY = /−0(?:\.0+)?(?![.\d])|\de[-+−]?\d|[1-9][\d.]{10}|NaN|undefined|Infinity|\[object/;

function textsOf(working, item) {
  if (item.kind === "step") return [item.lead ?? [], ...lineOf(working, item.step)];
  return item.kind === "equation" ? [item.maths] : item.text ? [item.text] : [];
}

/** Lines that do not add up, use a value that is not printed above them, or hold an unprintable number. */
export function faultsOf(working) {
  const told = new Set();
  return working.sections
    .flatMap(({ items }) => items)
    .flatMap((item) => {
      const cells = item.kind === "table" ? [...item.rows.flat(), ...(item.sums ?? [])] : [item];
      const steps = cells.filter(({ kind }) => kind === "step").map(({ step }) => step);
      for (const step of steps) told.add(step);
      const untold = steps
        .flatMap((step) => leavesOf(working.steps[step].expression))
        .filter(({ kind, step }) => kind === "step" && !told.has(step))
        .map(({ step }) => `uses ${plainText(working.steps[step].symbol)} before it is printed`);
      const ugly = textsOf(working, item)
        .map(plainText)
        .filter((text) => UGLY.test(text));
      return [...untold, ...ugly, ...steps.flatMap((step) => arithmeticFaults(working, step))];
    });
}
