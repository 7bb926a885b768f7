/** Arithmetic over givens and earlier steps. Typeset, it is a line of the solution. Plain JSON. */
export type Expression =
  | { readonly kind: "number"; readonly value: number; readonly role?: NumberRole }
  | { readonly kind: "step"; readonly step: number }
  | { readonly kind: "sum"; readonly terms: readonly Expression[] }
  | { readonly kind: "product"; readonly factors: readonly Expression[] }
  | { readonly kind: "quotient"; readonly over: Expression; readonly under: Expression }
  | { readonly kind: "negate"; readonly body: Expression }
  | { readonly kind: "power"; readonly base: Expression; readonly exponent: number };

/** What a given is, where a slip can change it: a volume integral's coefficient, or the reference EI or EA. */
export type NumberRole = "coefficient" | "stiffness";
