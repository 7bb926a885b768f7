/** A direction that a student may write in words or arrows instead of a sign. */
export type Sense =
  | "up"
  | "down"
  | "left"
  | "right"
  | "clockwise"
  | "anticlockwise"
  | "tension"
  | "compression"
  | "sagging"
  | "hogging"
  | "long"
  | "short";
