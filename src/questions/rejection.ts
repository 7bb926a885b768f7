import { InputError } from "../input/error.js";
import type { Path } from "../input/yaml.js";

/** Why a draw is not issued, in the order in which the rules are tried. */
export type Reason =
  | "require"
  | "invalid"
  | "unprintable"
  | "unstable"
  | "find"
  | "deflection"
  | "stress"
  | "tie"
  | "zero"
  | "rounding"
  | "work";

export interface Objection {
  readonly reason: Reason;
  readonly message: string;
  /** The field of the question file that is most to blame. */
  readonly path: Path;
}

/** This draw has no answers, though another draw of the question may have. */
export class Unsolvable extends InputError {
  readonly objection: Objection;

  constructor(reason: Reason, message: string, path: Path) {
    super(message, { path });
    this.objection = { reason, message, path };
  }
}

/** A job's result, or undefined if its input turns out to make no sense. */
export function ifPossible<T>(job: () => T): T | undefined {
  try {
    return job();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
