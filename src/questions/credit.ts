/** The mistakes that the marker can name, and for which an exam can set the credit. */
export const SLIP_KINDS = [
  "sign",
  "powerOfTen",
  "stiffnessOmitted",
  "stiffnessRatio",
  "loadOmitted",
  "loadReversed",
  "coefficient",
  "redundantIgnored",
] as const;
export type SlipKind = (typeof SLIP_KINDS)[number];

/** Shares of a part's marks, from 0 to 1. */
export interface Credit {
  readonly followThrough: number;
  /** For a slip whose kind is not in `slips`. */
  readonly slip: number;
  readonly slips: Readonly<Partial<Record<SlipKind, number>>>;
}

export const DEFAULT_CREDIT: Credit = { followThrough: 1, slip: 0, slips: {} };
