import { crc32, deflateSync } from "node:zlib";
import { Resvg } from "@resvg/resvg-js";
import type { Scene } from "../figures/scene.js";
import { textFontFiles } from "./pdf/fonts.js";
import { sceneSvg } from "./svg.js";

/** Sharp on a dense screen, at 4/3 CSS pixels to the point. */
const PIXELS_PER_POINT = 2.5;
const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, "latin1");
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** Sixteen greys are all that a figure needs, and take a third of the room of resvg's own colour PNG. */
function greyPng(rgba: Uint8Array, width: number, height: number): Uint8Array {
  const stride = 1 + Math.ceil(width / 2);
  const rows = Buffer.alloc(stride * height);
  const grey = (x: number, y: number): number =>
    Math.round((rgba[4 * (y * width + Math.min(x, width - 1))] ?? 0) / 17);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x += 2) rows[y * stride + 1 + x / 2] = 16 * grey(x, y) + grey(x + 1, y);
  }
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header[8] = 4;
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

/** A scene on white paper. */
export function scenePng(scene: Scene, pixelsPerPoint = PIXELS_PER_POINT): Uint8Array {
  const { pixels, width, height } = new Resvg(sceneSvg(scene), {
    background: "white",
    fitTo: { mode: "width", value: Math.ceil(scene.width * pixelsPerPoint) },
    font: { loadSystemFonts: false, fontFiles: textFontFiles(), defaultFontFamily: "STIX Two Text" },
    logLevel: "off",
  }).render();
  return greyPng(pixels, width, height);
}
