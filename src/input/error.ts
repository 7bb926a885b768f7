/** Where in the user's input something stands. Lines and rows count from 1. */
export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  /** The route to a field, such as `["supports", "E"]`, for a caller that can turn it into a line. */
  readonly path?: readonly (string | number)[] | undefined;
}

/** A fault in what the user gave us. The command line prints its message alone and exits with 2. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  /** The message without its place. */
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    const where = [place.file, place.file === undefined ? undefined : place.line].filter(Boolean).join(":");
    super(where === "" ? reason : `${where}: ${reason}`);
    this.reason = reason;
    this.place = place;
  }
}

/** Joins names as a sentence would: "A, B and C". */
export function listed(names: readonly string[], conjunction: "and" | "or" = "and"): string {
  if (names.length < 2) return names.join("");
  return `${names.slice(0, -1).join(", ")} ${conjunction} ${names.at(-1)}`;
}

/** The same, cut short after ten. */
export function someOf(names: readonly string[]): string {
  return listed(names.length > 10 ? [...names.slice(0, 10), `${names.length - 10} more`] : names);
}
