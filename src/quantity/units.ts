/** Powers of the base quantities. A moment is `{ force: 1, length: 1 }`. */
export interface Dimension {
  readonly force: number;
  readonly length: number;
  readonly angle: number;
  readonly temperature: number;
}

/** A model's base units: kN, m, rad and °C, or kip, ft, rad and °F. */
export type UnitSystem = "kN-m" | "kip-ft";

/** Plain data, so that it can be stored in a key. */
export interface Unit {
  /** As printed, such as "kN/mm²". Empty for a pure number. */
  readonly symbol: string;
  readonly dimension: Dimension;
  /** One of this unit in kN, m, rad and °C. Temperatures are changes, so there is no offset. */
  readonly factor: number;
}
