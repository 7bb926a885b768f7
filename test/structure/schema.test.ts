import { describe, expect, it } from "vitest";
import { dimensionOfKey } from "../../src/structure/result-key.js";
import { parseProblem } from "../../src/structure/schema.js";

const frame = {
  nodes: { A: [0, 0], B: [0, 4], C: [6, 4] },
  members: { AB: { EI: 1e4 }, BC: { EI: 1e4 } },
  supports: { A: "fixed", C: "roller" },
};
const loaded = (load) => ({ loads: [load] });

describe("short forms", () => {
  it("expand to the long form", () => {
    expect(parseProblem(frame)).toEqual({
      nodes: frame.nodes,
      members: { AB: { from: "A", to: "B", EI: 1e4 }, BC: { from: "B", to: "C", EI: 1e4 } },
      supports: { A: { fix: ["x", "y", "rz"] }, C: { fix: ["y"] } },
      loads: [],
    });
  });

  it("take any word or number as a name", () => {
    const model = parseProblem({
      nodes: { wall: [0, 0], tip: [2, 0], 3: [4, 0] },
      members: { walltip: { EI: 1 }, end: { from: "tip", to: 3, EI: 1 } },
      supports: { wall: "fixed" },
    });
    expect(model.members).toMatchObject({ walltip: { from: "wall", to: "tip" }, end: { to: "3" } });
  });
});

describe("a model that makes no sense", () => {
  it.each([
    [{ supports: { E: "fixed" } }, 'support "E" is not a node. The nodes are A, B and C.', "supports.E"],
    [{ supports: { A: "fixd" } }, 'must be fixed, pinned or roller, not "fixd"', "supports.A"],
    [{ supports: { A: { fixed: ["x"] } } }, 'no field "fixed". Did you mean "fix"?', "supports.A.fixed"],
    [{ supports: { A: { fix: ["x"], move: { y: 1 } } } }, "moves in y, which it does not fix", "supports.A"],
    [{ supports: { A: { fix: ["y"], spring: { y: 1 } } } }, "both fixed and sprung", "supports.A"],
    [{ suports: {} }, 'Did you mean "supports"?', "suports"],
    [{ nodes: { ...frame.nodes, C: [0, 4] } }, "BC has zero length", "members.BC"],
    [{ nodes: { ...frame.nodes, C: [6, "4,5"] } }, 'must be a number, not "4,5"', "nodes.C.1"],
    [{ nodes: { ...frame.nodes, D: [9, 9] } }, "no member meets node D", "nodes.D"],
    [{ nodes: { ...frame.nodes, constructor: [9, 9] } }, "cannot be a name", "nodes.constructor"],
    [{ members: { AB: { ei: 1 } } }, 'Did you mean "EI"?', "members.AB.ei"],
    [{ members: { AB: { EI: 0 } } }, "EI of member AB must be more than 0", "members.AB"],
    [{ members: { AE: {} } }, '"E" is not a node', "members.AE.to"],
    [{ members: { post: {} } }, 'needs "from" and "to"', "members.post"],
    [{ members: { AB: { EI: 1, hinges: ["C"] } } }, 'hinge "C" is not an end of AB', "members.AB.hinges"],
    [
      { members: { AB: { EI: 1, arc: { centre: [1, 1], sweep: "clockwise" } } } },
      "as far from each",
      "members.AB.arc",
    ],
    [loaded({ member: "BC", at: 7, fy: 1 }), "a load at 7 is off member BC, which is 6 long", "loads.0"],
    [loaded({ member: "BC", wy: 1, over: [4, 2] }), "smaller distance to a larger", "loads.0"],
    [loaded({ member: "BC", fy: 1 }), 'needs "at"', "loads.0"],
    [loaded({ member: "BC", temperature: 20 }), 'needs "alpha"', "loads.0"],
    [loaded({ member: "CB", wy: 1 }), '"CB" is not a member', "loads.0"],
    [loaded({ node: "B", fz: 1 }), 'cannot have "fz"', "loads.0"],
    [
      { members: { AB: {}, BC: {} }, ...loaded({ member: "BC", wy: 1 }) },
      "has no EI and so is a bar",
      "loads.0",
    ],
    [{ redundants: ["reaction.B.y"] }, '"B" is not a support', "redundants.0"],
    [{ redundants: ["displacement.B.y"] }, "must be a reaction or a force", "redundants.0"],
    [{ loads: Array(1001).fill({ node: "B", fx: 1 }) }, "over the limit of 1000", "loads"],
  ])("is refused with its cause and place (%#)", (change, reason, path) => {
    const refusal = {
      reason: expect.stringContaining(reason),
      place: { path: expect.toSatisfy((p) => p.join(".") === path) },
    };
    expect(() => parseProblem({ ...frame, ...change })).toThrow(expect.objectContaining(refusal));
  });
});

it("measures the flexibility of a force's release under a unit moment in length per moment", () => {
  const redundants = ["reaction.C.y", "moment.AB.A"];
  expect(dimensionOfKey("flexibility.1.2", redundants)).toEqual({
    force: -1,
    length: 0,
    angle: 0,
    temperature: 0,
  });
  expect(dimensionOfKey("flexibility.2.2", redundants)).toEqual({
    force: -1,
    length: -1,
    angle: 1,
    temperature: 0,
  });
});
