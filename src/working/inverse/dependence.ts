/** Where a stage's unknown stands in the model. */
import { COMPONENT, type Load, type Model, type Support } from "../../structure/model.js";
import type { Unknown } from "../brief.js";

/** A number of the model that equals `fixed + rate × unknown`. */
export interface Site {
  readonly owner: object;
  /** The key of `owner`, and the index if that holds the two ends of a varying load. */
  readonly field: string;
  readonly end: number | undefined;
  readonly route: readonly string[];
  readonly fixed: number;
  readonly rate: number;
}

const SIZES: ReadonlySet<string> = new Set([
  ...Object.values(COMPONENT),
  "wx",
  "wy",
  "wn",
  "wz",
  "temperature",
  "lackOfFit",
  "outOfSquare",
]);

const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null;

const tidy = (value: number, beside: number): number =>
  Math.abs(value) <= 1e-8 * Math.abs(beside) ? 0 : Number(value.toPrecision(8));

/** Undefined unless every number that changes with the unknown does so in a straight line. */
export function sitesOf(model: Model, { value, modelWith }: Unknown): readonly Site[] | undefined {
  const step = 0.01 * (value || 1e-3);
  const sites: Site[] = [];
  const visit = (
    at: unknown,
    next: unknown,
    last: unknown,
    route: readonly string[],
    owners: readonly object[],
  ): boolean => {
    if (isRecord(at)) {
      return (
        isRecord(next) &&
        isRecord(last) &&
        Object.keys(at).every((key) => visit(at[key], next[key], last[key], [...route, key], [...owners, at]))
      );
    }
    if (typeof at !== "number" || typeof next !== "number" || typeof last !== "number" || at === next)
      return at === next;
    const rate = tidy((next - at) / step, 0);
    const back = Array.isArray(owners.at(-1)) ? -2 : -1;
    const end = back === -2 ? Number(route.at(-1)) : undefined;
    sites.push({
      owner: owners.at(back) ?? model,
      field: route.at(back) ?? "",
      end,
      route,
      fixed: tidy(at - rate * value, at),
      rate,
    });
    return Math.abs(last - 2 * next + at) <= 1e-7 * Math.abs(next - at);
  };
  try {
    return visit(model, modelWith(value + step), modelWith(value + 2 * step), [], []) ? sites : undefined;
  } catch {
    // A nearby value makes no valid structure, so the unknown shapes it and is not a mere size.
    return undefined;
  }
}

/** Whether the site is the size of a load or an imposed movement, to which every result is proportional. */
export function isAction({ route, field }: Site): boolean {
  return route[0] === "loads" ? SIZES.has(field) : route[0] === "supports" && route[2] === "move";
}

/** The model with each action resized. `site` is absent for those that the unknown does not touch. */
export function withActions(
  model: Model,
  sites: readonly Site[],
  resize: (value: number, site: Site | undefined) => number,
): Model {
  const resized = <Owner extends object>(
    owner: Owner,
    isSize: (field: string) => boolean,
  ): Owner | undefined => {
    const one = (value: number, field: string, end?: number): number =>
      resize(
        value,
        sites.find((site) => site.owner === owner && site.field === field && site.end === end),
      );
    const sizes = Object.entries(owner)
      .filter(([field]) => isSize(field))
      .map(
        ([field, value]: [string, number | number[]]) =>
          [
            field,
            typeof value === "number" ? one(value, field) : value.map((each, end) => one(each, field, end)),
          ] as const,
      );
    return sizes.some(([, value]) => [value].flat().some((each) => each !== 0))
      ? { ...owner, ...Object.fromEntries(sizes) }
      : undefined;
  };
  const loads = model.loads.flatMap((load): Load | [] => resized(load, (field) => SIZES.has(field)) ?? []);
  const supports = Object.entries(model.supports).map(([node, { move, ...rest }]): [string, Support] => {
    const moved = move && resized(move, () => true);
    return [node, moved ? { ...rest, move: moved } : rest];
  });
  return { ...model, loads, supports: Object.fromEntries(supports) };
}
