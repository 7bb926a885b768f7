/** A stage's structure as a base and the changes laid over it, merged afresh for each draw. */
import { InputError } from "../input/error.js";
import type { Path } from "../input/yaml.js";
import type { UnitSystem } from "../quantity/units.js";
import { parseKey } from "../structure/result-key.js";
import { expandStructure, isFields } from "../structure/schema.js";
import type { Scope } from "./names.js";
import {
  checkFields,
  compileEntries,
  compilePattern,
  type Entry,
  type PatternSetting,
  SHAPES,
} from "./pattern.js";

const TABLES = ["nodes", "members", "supports"] as const;
const LISTS = ["loads", "redundants", "blocks"] as const;
export const SECTIONS = [...TABLES, ...LISTS] as const;
type Section = (typeof SECTIONS)[number];

type Fields = Readonly<Record<string, unknown>>;

/** A problem as plain data that has not been validated. */
export interface Draft {
  readonly data: Fields;
  /** Where in the question file a field of the problem was written. */
  readonly originOf: (route: Path) => Path;
}

export type Drafter = (scope: Scope) => Draft;

export interface Layer {
  readonly path: Path;
  readonly sections: ReadonlyMap<Section, readonly Entry[]>;
  readonly keepLoads: boolean;
  readonly kind?: unknown;
}

interface Placed {
  readonly value: unknown;
  readonly path: Path;
  readonly layer: Layer;
}

export function compileLayer(fields: Fields, path: Path, setting: PatternSetting): Layer {
  const given = SECTIONS.filter((section) => fields[section] !== undefined && fields[section] !== null);
  const entriesOf = (section: Section): Entry[] =>
    compileEntries(
      SHAPES.structure.shape[section],
      fields[section],
      { path: [...path, section], route: [section] },
      setting,
    );
  return {
    path,
    sections: new Map(given.map((section) => [section, entriesOf(section)])),
    keepLoads: fields.keepLoads !== false,
    kind: fields.kind,
  };
}

export function compileStructure(data: unknown, path: Path, setting: PatternSetting): Layer {
  if (!isFields(data)) throw new InputError("a structure needs nodes, members and supports.", { path });
  checkFields(SHAPES.structure, data, { path, route: [] });
  if (data.units !== undefined && data.units !== setting.system) {
    throw new InputError(`the units must be kN-m or kip-ft, and the same throughout a question.`, {
      path: [...path, "units"],
    });
  }
  return compileLayer(data, path, setting);
}

const unitsField = (system: UnitSystem): Fields => (system === "kN-m" ? {} : { units: system });

export function compileSimple(
  kind: "particle" | "spring",
  data: unknown,
  path: Path,
  setting: PatternSetting,
): Drafter {
  const pattern = compilePattern(SHAPES[kind], data, { path, route: [] }, setting);
  return (scope) => {
    const fields = pattern(scope);
    return {
      data: { kind, ...unitsField(setting.system), ...(isFields(fields) ? fields : {}) },
      originOf: (route) => [...path, ...route],
    };
  };
}

const withoutNulls = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));

function longSupport(support: unknown, kind: unknown): Fields {
  const expanded = expandStructure({ kind, supports: { support } });
  const long = isFields(expanded) && isFields(expanded.supports) ? expanded.supports.support : undefined;
  return isFields(long) ? long : {};
}

function merged(section: Section, before: unknown, change: unknown, kind: unknown): unknown {
  if (!isFields(change)) return change;
  if (section === "members") return withoutNulls({ ...(isFields(before) ? before : {}), ...change });
  const keepsRestraints = before !== undefined && !("fix" in change || "spring" in change);
  return withoutNulls(keepsRestraints ? { ...longSupport(before, kind), ...change } : change);
}

function tableOf(section: Section, layers: readonly Layer[], scope: Scope): Map<string, Placed> {
  const table = new Map<string, Placed>();
  for (const layer of layers) {
    for (const { key, value, path } of layer.sections.get(section) ?? []) {
      const [name = "", change] = [key?.(scope), value(scope)];
      const before = table.get(name);
      if (change === undefined) continue;
      if (before?.layer === layer) throw new InputError(`"${name}" is given twice.`, { path });
      if (change !== null || layer === layers[0]) {
        table.set(name, { value: merged(section, before?.value, change, layers[0]?.kind), path, layer });
      } else if (!table.delete(name)) throw new InputError(`there is no "${name}" to remove.`, { path });
    }
  }
  return table;
}

function listOf(section: Section, layers: readonly Layer[], scope: Scope): Placed[] {
  const replaces = (layer: Layer): boolean =>
    section === "loads" ? !layer.keepLoads : layer.sections.has(section);
  return layers
    .slice(Math.max(0, layers.findLastIndex(replaces)))
    .flatMap((layer) =>
      (layer.sections.get(section) ?? []).map(({ value, path }) => ({ value: value(scope), path, layer })),
    )
    .filter(({ value }) => value !== undefined);
}

/** An inherited redundant lapses when a later stage takes away its member or its restraint. */
function hasLapsed(
  { value, layer }: Placed,
  tables: ReadonlyMap<string, Map<string, Placed>>,
  layers: readonly Layer[],
): boolean {
  const key = layer === layers.at(-1) ? undefined : parseKey(String(value));
  if (key !== undefined && "member" in key) return !tables.get("members")?.has(key.member);
  if (key?.kind !== "reaction") return false;
  const { fix, spring } = longSupport(tables.get("supports")?.get(key.node)?.value, layers[0]?.kind);
  return (
    !(Array.isArray(fix) && fix.includes(key.direction)) && !(isFields(spring) && key.direction in spring)
  );
}

export function drafterOf(layers: readonly Layer[], system: UnitSystem): Drafter {
  const kind = layers[0]?.kind;
  return (scope) => {
    const tables = new Map<string, Map<string, Placed>>(
      TABLES.map((name) => [name, tableOf(name, layers, scope)]),
    );
    const lists = new Map<string, Placed[]>(LISTS.map((name) => [name, listOf(name, layers, scope)]));
    lists.set(
      "redundants",
      lists.get("redundants")?.filter((placed) => !hasLapsed(placed, tables, layers)) ?? [],
    );
    const data: Record<string, unknown> = { ...(kind === undefined ? {} : { kind }), ...unitsField(system) };
    for (const [name, table] of tables) {
      data[name] = Object.fromEntries([...table].map(([key, { value }]) => [key, value]));
    }
    for (const [name, list] of lists) if (list.length > 0) data[name] = list.map(({ value }) => value);
    const originOf = ([section = "", step = "", ...rest]: Path): Path => {
      const placed =
        tables.get(String(section))?.get(String(step)) ?? lists.get(String(section))?.[Number(step)];
      return placed && step !== "" ? [...placed.path, ...rest] : [...(layers.at(-1)?.path ?? []), section];
    };
    return { data, originOf };
  };
}
