import { expect } from "vitest";

export const FIXED = { fix: ["x", "y", "rz"] };
export const PINNED = { fix: ["x", "y"] };
export const ROLLER = { fix: ["y"] };

/** A beam with nodes A, B, C… at these positions and EI = 2000, unless `changes` says otherwise by member. */
export function beam(positions, supports, loads, changes = {}) {
  const names = positions.map((_, i) => String.fromCharCode(65 + i));
  const members = names.slice(1).map((to, i) => {
    const name = names[i] + to;
    return [name, { from: names[i], to, EI: 2000, ...changes[name] }];
  });
  return {
    nodes: Object.fromEntries(names.map((name, i) => [name, [positions[i], 0]])),
    members: Object.fromEntries(members),
    supports,
    loads,
  };
}

export function expectClose(actual, expected, tolerance = 1e-9) {
  for (const [key, value] of Object.entries(expected)) {
    expect(Math.abs(actual[key] - value), `${key} = ${actual[key]}, not ${value}`).toBeLessThanOrEqual(
      tolerance * (value === 0 ? 1 : Math.abs(value)),
    );
  }
}
