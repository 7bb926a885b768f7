import { stringify } from "yaml";
import { parseQuestion } from "../../src/questions/parse.js";

export const fromText = (text) => parseQuestion({ file: "q.yaml", text });

export const fromFields = (fields) => fromText(stringify({ id: "q", title: "Question", ...fields }));

export const answersOf = (variant) =>
  Object.fromEntries(
    variant.parts.filter(({ kind }) => kind === "numeric").map(({ id, value }) => [id, value]),
  );

/** A uniformly loaded propped cantilever, with any fields replaced. */
export const propped = (changes = {}) =>
  fromFields({
    parameters: {
      L: { from: 4, to: 8, step: 1, unit: "m" },
      w: { oneOf: [8, 12, 16], unit: "kN/m" },
      EI: { value: 40000, unit: "kNm2" },
    },
    structure: {
      nodes: { A: [0, 0], B: ["L", 0] },
      members: { AB: { EI: "EI" } },
      supports: { A: "fixed", B: "roller" },
      loads: [{ member: "AB", wy: "-w" }],
      redundants: ["reaction.B.y"],
    },
    text: "Analyse the beam.",
    parts: [{ id: "a", ask: "reaction.B.y", marks: 4 }],
    ...changes,
  });

export const ask = (...keys) => keys.map((key, index) => ({ id: "abcdefgh"[index], ask: key, marks: 1 }));
