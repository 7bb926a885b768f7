import type { Scene, Segment, Shape, TextRun, Tone } from "../figures/scene.js";
import { escapeHtml } from "./escape.js";

export type Palette = Readonly<Record<Tone, string>>;

const PRINT: Palette = { ink: "#000", mid: "#707070", tint: "#e3e3e3", paper: "#fff" };

export const SERIF = "'STIX Two Text', 'STIX Two Math', 'Times New Roman', Times, serif";

const FONT_STYLES = { regular: "", italic: ' font-style="italic"', bold: ' font-weight="bold"' } as const;

/** A scene as a standalone SVG image. A palette of CSS variables lets a dark page swap ink and paper. */
export function sceneSvg(scene: Scene, palette: Palette = PRINT): string {
  const [width, height] = [length(scene.width), length(scene.height)];
  const shapes = scene.shapes.map((shape) => shapeSvg(shape, palette)).join("");
  const text = scene.labels.flatMap((label) => label.runs.map(runSvg)).join("");
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" class="scene" role="img" aria-label="${escapeHtml(scene.alt)}" ` +
    `width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}">` +
    `<g stroke-linecap="round" stroke-linejoin="round">${shapes}</g>` +
    `<g aria-hidden="true" fill="${palette.ink}" font-family="${SERIF}">${text}</g></svg>`
  );
}

function length(value: number): number {
  return Math.round(value * 100) / 100;
}

function segmentSvg([command, ...coordinates]: Segment): string {
  return command + coordinates.map(length).join(" ");
}

function shapeSvg({ path, stroke, fill }: Shape, palette: Palette): string {
  const dash = stroke?.dash ? ` stroke-dasharray="${stroke.dash.join(" ")}" stroke-linecap="butt"` : "";
  const outline = stroke ? ` stroke="${palette[stroke.tone]}" stroke-width="${stroke.width}"${dash}` : "";
  return `<path d="${path.map(segmentSvg).join("")}" fill="${fill ? palette[fill] : "none"}"${outline}/>`;
}

/** `textLength` keeps a label inside its box where the reader lacks STIX and another font stands in. */
function runSvg({ text, x, y, width, size, style }: TextRun): string {
  return (
    `<text x="${length(x)}" y="${length(y)}" font-size="${length(size)}"${FONT_STYLES[style]} ` +
    `textLength="${length(width)}" lengthAdjust="spacingAndGlyphs">` +
    `${escapeHtml(text).replaceAll(" ", "\u00A0")}</text>`
  );
}
