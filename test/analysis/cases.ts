import { readFileSync } from "node:fs";

/** Structures from the teaching texts, each with its source. `computed` lists values that are not the source's. */
export const CASES = JSON.parse(readFileSync(new URL("../fixtures/published.json", import.meta.url), "utf8"));
