import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compileTemplate, type Template, type Templates } from "../../documents/template.js";
import { InputError, listed } from "../../input/error.js";
import { fileFault, packagePath, readBytes, readText } from "../../input/files.js";
import { LIMITS } from "../../input/limits.js";
import type { Exam } from "../../questions/exam.js";
import { type Face, openFace } from "./face.js";
import { type Fonts, loadFonts } from "./fonts.js";
import { type Logo, prepareLogo } from "./logo.js";

/** All that printing reads from disk. Load it once for each thread. */
export interface Press {
  readonly fonts: Fonts;
  readonly logo: Logo | undefined;
  readonly templates: Templates;
}

const TEMPLATE_FILES = ["cover.hbs", "answer-sheet.hbs", "solution.hbs"];

export function loadPress(exam?: Pick<Exam, "cover" | "font" | "templates">): Press {
  const logo = exam?.cover.logo;
  return {
    fonts: loadFonts(exam?.font === undefined ? undefined : loadOwnFace(exam.font)),
    logo: logo === undefined ? undefined : prepareLogo(readBytes(logo, LIMITS.pdfBytes), logo),
    templates: loadTemplates(exam?.templates),
  };
}

function loadOwnFace(file: string): Face {
  const bytes = readBytes(file, LIMITS.pdfBytes);
  try {
    const face = openFace("U", bytes);
    // Fonts are parsed lazily, so try now what printing will need.
    face.font.hasGlyphForCodePoint(32);
    const trial = face.outlines.createSubset();
    trial.includeGlyph(face.outlines.numGlyphs - 1);
    trial.encode();
    return face;
  } catch {
    throw new InputError("this font cannot be used. Give a TrueType or OpenType file (.ttf, .otf or .ttc).", {
      file,
    });
  }
}

/** The template files in a lecturer's folder. One with an unknown name is likely to be misspelt. */
function ownTemplates(folder: string): string[] {
  const names = listed(TEMPLATE_FILES, "or");
  let files: string[];
  try {
    files = readdirSync(folder).filter((file) => /^[^.].*\.(hbs|handlebars)$/i.test(file));
  } catch (error) {
    const cause = fileFault(error);
    throw cause === undefined
      ? error
      : new InputError(`the templates cannot be read: ${cause}.`, { file: folder });
  }
  const stray = files.find((file) => !TEMPLATE_FILES.includes(file));
  if (stray)
    throw new InputError(`no template has this name. Call it ${names}.`, { file: join(folder, stray) });
  if (files.length === 0)
    throw new InputError(`this folder holds no template. Put ${names} in it.`, { file: folder });
  return files;
}

function loadTemplates(folder: string | undefined): Templates {
  const own = folder === undefined ? [] : ownTemplates(folder);
  const load = (name: string): Template => {
    const file = join(folder !== undefined && own.includes(name) ? folder : packagePath("templates"), name);
    return compileTemplate({ file, text: readText(file) });
  };
  return {
    cover: load("cover.hbs"),
    "answer-sheet": load("answer-sheet.hbs"),
    solution: load("solution.hbs"),
  };
}
