export type Tolerance =
  | { readonly kind: "relative"; readonly percent: number }
  /** In the part's unit. */
  | { readonly kind: "absolute"; readonly amount: number }
  | { readonly kind: "figures"; readonly count: number };

/** Both ends are inside. */
export interface Range {
  readonly low: number;
  readonly high: number;
}
