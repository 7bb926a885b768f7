import { InputError } from "../input/error.js";

/** The structure, or what its releases leave of it, can move without straining. */
export class MechanismError extends InputError {
  override readonly name: string = "MechanismError";
}
