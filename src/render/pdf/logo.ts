import { createRequire } from "node:module";
import { deflateSync } from "node:zlib";
import type { Resvg } from "@resvg/resvg-js";
import { InputError } from "../../input/error.js";
import type { PdfFile, Reference } from "./file.js";

/** A picture on white, as compressed rows of red, green and blue. */
export interface Logo {
  readonly columns: number;
  readonly rows: number;
  readonly pixels: Uint8Array;
  /** As printed, in points. */
  readonly width: number;
  readonly height: number;
}

export const LOGO_NAME = "Logo";

const [WIDEST, TALLEST] = [220, 72];
const PIXELS_PER_POINT = 4;

/** Resamples a PNG or JPEG picture once, to its printed size, so that a large file does not swell every paper. */
export function prepareLogo(bytes: Uint8Array, file: string): Logo {
  const refusal = new InputError("the logo cannot be read. Save it again as a PNG or JPEG picture.", {
    file,
  });
  const type = bytes[0] === 0x89 ? "png" : bytes[0] === 0xff ? "jpeg" : undefined;
  if (!type) throw refusal;
  const resvg: { Resvg: typeof Resvg } = createRequire(import.meta.url)("@resvg/resvg-js");
  const draw = (frame: string): Resvg =>
    new resvg.Resvg(
      `<svg xmlns="http://www.w3.org/2000/svg" ${frame}><image ${frame} href="data:image/${type};base64,${Buffer.from(bytes).toString("base64")}"/></svg>`,
      { background: "white", font: { loadSystemFonts: false }, logLevel: "off" },
    );
  const natural = draw("").getBBox();
  if (!natural) throw refusal;
  const scale = Math.min(WIDEST / natural.width, TALLEST / natural.height) * PIXELS_PER_POINT;
  const [columns, rows] = [Math.ceil(natural.width * scale), Math.ceil(natural.height * scale)];
  const pixels = draw(`width="${columns}" height="${rows}"`)
    .render()
    .pixels.filter((_, index) => index % 4 !== 3);
  if (pixels.every((level) => level === 255)) throw refusal;
  return {
    columns,
    rows,
    pixels: deflateSync(pixels),
    width: columns / PIXELS_PER_POINT,
    height: rows / PIXELS_PER_POINT,
  };
}

export function embedLogo(file: PdfFile, { columns, rows, pixels }: Logo): Reference {
  const picture = { Width: columns, Height: rows, ColorSpace: "DeviceRGB", BitsPerComponent: 8 };
  return file.add({ Type: "XObject", Subtype: "Image", ...picture, Filter: "FlateDecode" }, pixels);
}
