/** What the force method knows of a structure before any load is put on it. */
import type { Model } from "../structure/model.js";
import { type Primary, primaryOf } from "./primary.js";
import { chooseReleases } from "./redundants.js";
import { type RigidModes, rigidModes } from "./rigid.js";
import { staticsOf } from "./statics.js";

export interface Frame {
  readonly primary: Primary;
  readonly rigid: RigidModes;
}

function choosePrimary(model: Model): Frame {
  const [statics, named] = [staticsOf(model), model.redundants ?? []];
  const usual = primaryOf(statics, chooseReleases(statics, named));
  const rigid = rigidModes(usual);
  if (!rigid.mixed) return { primary: usual, rigid };
  const apart = primaryOf(statics, chooseReleases(statics, named, "flexible-first"));
  return { primary: apart, rigid: rigidModes(apart) };
}

/** Equal in every number and in the order of every field, so that an analysis would be equal to the last bit. */
function isIdentical(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  const fields = Object.keys(a);
  const others = Object.keys(b);
  return (
    fields.length === others.length &&
    fields.every(
      (field, k) => field === others[k] && isIdentical(Reflect.get(a, field), Reflect.get(b, field)),
    )
  );
}

const FRAMING = ["kind", "nodes", "members", "supports", "redundants"] as const;
const MOST_KEPT = 4;
const latest: Frame[] = [];

function copied(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copied);
  return Object.fromEntries(Object.entries(value).map(([field, each]) => [field, copied(each)]));
}

/** A caller may change its model afterwards, and what is kept must not change with it. */
const ownCopyOf = (model: Model): Model => ({
  ...model,
  ...Object.fromEntries(FRAMING.map((field) => [field, copied(model[field])])),
});

function keep(frame: Frame): Frame {
  if (latest.unshift(frame) > MOST_KEPT) latest.pop();
  return frame;
}

/** The latest few are kept, because slips and unknowns put one structure under many loadings. */
export function frameOf(model: Model): Frame {
  const known = latest.find(({ primary }) =>
    FRAMING.every((field) => isIdentical(primary.statics.model[field], model[field])),
  );
  const { primary, rigid } = known ?? keep(choosePrimary(ownCopyOf(model)));
  return { rigid, primary: { ...primary, statics: { ...primary.statics, model } } };
}
