import seedrandom from "seedrandom";
import { type Space, sizeOf } from "./parameters.js";
import type { Parameters } from "./variant.js";

/** Up to this many combinations, a random number picks among them evenly. */
const COUNTABLE = 2 ** 40;

/** The numbers below `size` in a random order: a Fisher–Yates shuffle that stores only what it has moved. */
function* shuffled(size: number, random: () => number): Generator<number> {
  const moved = new Map<number, number>();
  for (let first = 0; first < size; first++) {
    const pick = first + Math.floor(random() * (size - first));
    yield moved.get(pick) ?? pick;
    moved.set(pick, moved.get(first) ?? first);
    moved.delete(first);
  }
}

/** Every combination of a question's parameters, once each, in an order that the seed fixes. */
export function* combinations(space: Space, seed: string): Generator<Parameters> {
  const random = seedrandom(seed);
  const choose = (indexOn: (size: number) => number): Parameters =>
    Object.assign({}, ...space.axes.map(({ size, valuesAt }) => valuesAt(indexOn(size))));
  const size = sizeOf(space);
  while (size > COUNTABLE) yield choose((count) => Math.floor(random() * count));
  for (const index of shuffled(size, random)) {
    let rest = index;
    yield choose((count) => {
      const digit = rest % count;
      rest = (rest - digit) / count;
      return digit;
    });
  }
}
