export const SENSES = [
  "up",
  "down",
  "left",
  "right",
  "clockwise",
  "anticlockwise",
  "tension",
  "compression",
  "sagging",
  "hogging",
  "long",
  "short",
] as const;

/** A direction that a student may write in words or arrows instead of a sign. */
export type Sense = (typeof SENSES)[number];

const OPPOSITES: Readonly<Record<Sense, Sense>> = {
  up: "down",
  down: "up",
  left: "right",
  right: "left",
  clockwise: "anticlockwise",
  anticlockwise: "clockwise",
  tension: "compression",
  compression: "tension",
  sagging: "hogging",
  hogging: "sagging",
  long: "short",
  short: "long",
};

export function opposite(sense: Sense): Sense {
  return OPPOSITES[sense];
}
