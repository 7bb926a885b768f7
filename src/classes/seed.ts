import { randomBytes } from "node:crypto";

/** A seed that nobody can guess. */
export const secretSeed = (): string => randomBytes(16).toString("hex");
