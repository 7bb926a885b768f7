import { existsSync } from "node:fs";
import { parse } from "node:path";
import { pathToFileURL } from "node:url";
import { writeWhole } from "../classes/output.js";
import { InputError, listed } from "../input/error.js";
import { packagePath } from "../input/files.js";
import { STARTER_KINDS, starter } from "../questions/starters.js";
import { say } from "./terminal.js";

/** `new my-beam.yaml` means `new question my-beam.yaml`. */
export function run(first = "question", second?: string): void {
  const named = STARTER_KINDS.find((kind) => kind === first);
  if (named === undefined && second !== undefined) {
    throw new InputError(`"${first}" is not a kind of starter. Use ${listed(STARTER_KINDS, "or")}.`);
  }
  const kind = named ?? "question";
  const typed = second ?? (named ? `${kind}.yaml` : first);
  const file = /\.ya?ml$/i.test(typed) ? typed : `${typed}.yaml`;
  if (existsSync(file)) throw new InputError("this file exists already. Choose another name.", { file });
  writeWhole(
    file,
    starter(kind, parse(file).name, pathToFileURL(packagePath("schemas", `${kind}.json`)).href),
  );
  say(
    `Wrote ${file}. Try it with: unitload ${kind === "exam" ? `generate ${file} --count 2` : `preview ${file}`}`,
  );
}
