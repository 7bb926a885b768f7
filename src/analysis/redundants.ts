/** Choosing what to release, as a lecturer would. */
import { carriesMoment, isStraightBeam, isTruss, membersAt, named } from "../structure/geometry.js";
import { directionsOf, type Model } from "../structure/model.js";
import { mechanismIn, nullSpace, SINGULAR } from "./rank.js";
import type { Span } from "./span.js";
import { dot, releaseRow, type Statics, scaledRows, type Vector } from "./statics.js";

/** Lightest supports first, so that the one that holds most is kept; within one, its couple first. */
function reactions({ model, restraints }: Statics): readonly string[] {
  const held = (node: string): number => restraints.filter((restraint) => restraint.node === node).length;
  return Object.keys(model.supports)
    .reverse()
    .sort((a, b) => held(a) - held(b))
    .flatMap((node) => {
      const [first, second, third] = directionsOf(model);
      return (held(node) === 3 ? [third, first, second] : [first, second, third]).map(
        (direction) => `reaction.${node}.${direction}`,
      );
    });
}

function springs({ model, restraints }: Statics): readonly string[] {
  return restraints
    .filter(({ node, direction }) => model.supports[node]?.spring?.[direction] !== undefined)
    .map(({ node, direction }) => `reaction.${node}.${direction}`);
}

/** Diagonals before chords and posts, and the last named first: it is usually the one that was added. */
function axialForces(spans: readonly Span[]): readonly string[] {
  const isSquare = ({ axis }: Span): number => Number(Math.abs(Math.sin(2 * axis.heading)) < 1e-9);
  return spans
    .toReversed()
    .sort((a, b) => isSquare(a) - isSquare(b))
    .map((span) => `${span.inGrillage ? "torque" : "axial"}.${span.name}`);
}

function momentsAt(model: Model, nodes: readonly string[]): readonly string[] {
  return nodes.flatMap((node) =>
    membersAt(model, node)
      .filter(([, member]) => carriesMoment(member, node))
      .map(([name]) => `moment.${name}.${node}`),
  );
}

/** A continuous beam is cut into simple spans at its supports. A single span loses its prop instead. */
function supportMoments(model: Model): readonly string[] {
  const supports = Object.keys(model.supports).sort(
    (a, b) => named(model.nodes, a)[0] - named(model.nodes, b)[0],
  );
  const fixedEnds = supports.filter((node) => model.supports[node]?.fix?.includes("rz"));
  if (!isStraightBeam(model) || (supports.length < 3 && fixedEnds.length < 2)) return [];
  return momentsAt(model, supports);
}

function usualOrder(statics: Statics): readonly string[] {
  const { model, spans } = statics;
  const bars = axialForces(spans.filter(({ member }) => member.EI === undefined));
  const yielding = isTruss(model) ? [...bars, ...springs(statics)] : [...springs(statics), ...bars];
  return [
    ...yielding,
    ...supportMoments(model),
    ...reactions(statics),
    ...momentsAt(model, Object.keys(model.nodes)),
  ];
}

/** Everything that can yield comes first, so that what is left to release strains rigid members alone. */
function flexibleFirst(statics: Statics): readonly string[] {
  const { model, spans } = statics;
  return [
    ...momentsAt(model, [...Object.keys(model.supports), ...Object.keys(model.nodes)]),
    ...springs(statics),
    ...axialForces(spans.filter(({ member }) => member.EA !== undefined || member.arc !== undefined)),
    ...reactions(statics),
  ];
}

/** Adds releases to those given until the structure is statically determinate. */
export function chooseReleases(
  statics: Statics,
  given: readonly string[],
  order: "usual" | "flexible-first" = "usual",
): readonly string[] {
  const unknowns = statics.unknownScale.length;
  const wanted = unknowns - statics.equations.length - given.length;
  if (wanted <= 0) return given;
  const selfStresses = nullSpace(scaledRows(statics, given), unknowns);
  if (selfStresses.length > wanted) throw mechanismIn(statics, given);

  const candidates = [
    ...(order === "usual" ? usualOrder : flexibleFirst)(statics),
    ...statics.readings.keys(),
  ];
  const chosen = new Set<string>();
  const covered: Vector[] = [];
  // A release that barely touches the remaining self-stress leaves almost a mechanism, so it is a last resort.
  for (const least of [1e-3, SINGULAR]) {
    for (const key of candidates) {
      if (covered.length === wanted) break;
      const row = releaseRow(statics, key);
      const fresh = covered.reduce<Vector>(
        (rest, known) => {
          const share = dot(rest, known);
          return rest.map((value, k) => value - share * (known[k] ?? 0));
        },
        selfStresses.map((state) => dot(state, row)),
      );
      const size = Math.hypot(...fresh);
      if (size < least) continue;
      covered.push(fresh.map((value) => value / size));
      chosen.add(key);
    }
  }
  return [...given, ...[...statics.readings.keys()].filter((key) => chosen.has(key))];
}
