import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SRC = join(ROOT, "src");
const LAYERS =
  "input quantity structure analysis working questions marking figures documents render classes lms practice cli".split(
    " ",
  );

function modulesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.(tsx?|m?js)$/.test(name))
    .map((name) => {
      const text = readFileSync(join(folder, name), "utf8");
      const imports = [
        ...text.matchAll(
          /(?:\bfrom |\bimport\(|^import |equire\w*(?:\(.*?\))?(?:\.resolve)?\()\s*["`]([^"`\s]+)["`]/gm,
        ),
      ];
      return { path: name.replaceAll(sep, "/"), text, imports: imports.map(([, target]) => target) };
    });
}

const sources = modulesIn(SRC);
const links = sources.flatMap(({ path, imports }) =>
  imports
    .filter((target) => target.startsWith(".") && target.endsWith(".js"))
    .map((target) => [path, relative(SRC, join(SRC, dirname(path), target)).replaceAll(sep, "/")]),
);
const layerOf = (path) => LAYERS.indexOf(path.split("/")[0]);
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

describe("the architecture", () => {
  it("has the folders that docs/architecture.md lists, in its order", () => {
    const listed = readFileSync(join(ROOT, "docs", "architecture.md"), "utf8").matchAll(/^\| `(\w+)\/`/gm);
    expect([...listed].map(([, folder]) => folder)).toEqual(LAYERS);
    expect(readdirSync(SRC).toSorted()).toEqual([...LAYERS, "index.ts"].toSorted());
  });

  it("imports only downwards", () => {
    expect(links.length).toBeGreaterThan(sources.length);
    expect(links.filter(([from, to]) => from !== "index.ts" && layerOf(to) > layerOf(from))).toEqual([]);
  });

  it("keeps the stiffness solver apart from the virtual-work engine that it checks", () => {
    const outward = links.filter(
      ([from, to]) => from.startsWith("analysis/stiffness/") && !to.startsWith("analysis/stiffness/"),
    );
    expect(outward.filter(([, to]) => to.startsWith("analysis/"))).toEqual([]);
  });

  it("draws nothing at random but from a seed", () => {
    expect(sources.filter(({ text }) => text.includes("Math.random")).map(({ path }) => path)).toEqual([]);
  });

  it("uses every dependency", () => {
    const unused = Object.keys(manifest.dependencies).filter(
      (name) => !sources.some(({ text }) => text.includes(`"${name}`) || text.includes(`\`${name}`)),
    );
    expect(unused).toEqual([]);
  });
});
