/** Bundles the practice page's app, styles and fonts into dist/page, from where `practice` inlines them. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import subsetFont from "subset-font";

const { resolve } = createRequire(import.meta.url);

const span = (from: number, to: number): string =>
  String.fromCodePoint(...Array.from({ length: to - from + 1 }, (_, k) => from + k));

const TEXT = `${span(0x20, 0x17f)}${span(0x391, 0x3c9)}${span(0x2010, 0x2033)}${span(0x2070, 0x2089)}−`;
/** A browser sets a lone letter from Unicode's mathematical italics. */
const MATHS = `${span(0x20, 0xff)}${span(0x391, 0x3c9)}${span(0x1d434, 0x1d467)}${span(0x1d6e2, 0x1d71b)}ℎ−′″⋅∫∑√⟨⟩≈≠≤≥∞⁻`;

const FACES = [
  ["STIX Two Text", "", "stix-two-text/400Regular/STIXTwoText_400Regular", TEXT],
  [
    "STIX Two Text",
    "font-style:italic;",
    "stix-two-text/400Regular_Italic/STIXTwoText_400Regular_Italic",
    TEXT,
  ],
  ["STIX Two Text", "font-weight:700;", "stix-two-text/600SemiBold/STIXTwoText_600SemiBold", TEXT],
  ["STIX Two Math", "", "stix-two-math/400Regular/STIXTwoMath_400Regular", MATHS],
] as const;

async function fontFaces(): Promise<string> {
  let css = "/*! STIX Two, © The STIX Fonts Project Authors, under the SIL Open Font License 1.1. */\n";
  for (const [family, style, file, text] of FACES) {
    const font = await subsetFont(readFileSync(resolve(`@expo-google-fonts/${file}.ttf`)), text, {
      targetFormat: "woff",
    });
    css += `@font-face{font-family:"${family}";${style}src:url(data:font/woff;base64,${font.toString("base64")})}\n`;
  }
  return css;
}

const { outputFiles } = await build({
  entryPoints: { script: "src/practice/app/main.tsx", styles: "src/practice/app/app.css" },
  alias: { handlebars: "handlebars/dist/cjs/handlebars.js" },
  bundle: true,
  minify: true,
  target: "es2022",
  outdir: "dist/page",
  write: false,
  logLevel: "warning",
});
const [script = "", styles = ""] = outputFiles.map(({ text }) => text);
mkdirSync("dist/page", { recursive: true });
// In an inline script, "<!--" changes how the HTML parser looks for the script's end.
writeFileSync("dist/page/app.js", script.replaceAll("<!--", "\\x3C!--"));
writeFileSync("dist/page/app.css", (await fontFaces()) + styles);
