import { integralShape } from "../figures/integral-shape.js";
import { type Maths, row, variable } from "../quantity/notation.js";
import { VOLUME_INTEGRALS } from "../working/volume-integrals.js";
import type { Block } from "./blocks.js";

const INTEGRAL: Maths = row(
  { kind: "large", symbol: "∫", from: { kind: "numeral", text: "0" }, to: variable("l") },
  variable("jk"),
  variable("dx"),
);

let blocks: readonly Block[] | undefined;

/** The table of volume integrals, which is the same in every paper. */
export function integralTableBlocks(): readonly Block[] {
  const { columns, rows } = VOLUME_INTEGRALS;
  blocks ??= [
    { kind: "heading", level: 1, text: ["Volume integrals"] },
    {
      kind: "paragraph",
      leadsIn: true,
      text: [
        "Each entry is ",
        INTEGRAL,
        " for the two diagrams over a length ",
        variable("l"),
        ". A height below the base line is negative. Curves are parabolas, except in the last four rows, which are the cubics of a triangular load.",
      ],
    },
    {
      kind: "table",
      ruled: true,
      head: [[], ...columns.map((shape) => integralShape(shape))],
      rows: rows.map(({ shape, formulas }) => [
        integralShape(shape),
        ...formulas.map((formula) => [formula]),
      ]),
      align: ["centre", ...columns.map(() => "centre" as const)],
    },
  ];
  return blocks;
}
