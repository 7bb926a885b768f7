/** The questions that ship with the package. This file imports little, so that listing them is quick. */
import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { packagePath } from "../input/files.js";
import type { Source } from "../input/yaml.js";

export interface BankEntry {
  readonly id: string;
  readonly title: string;
  readonly topics: readonly string[];
  readonly modelledOn: string | null;
}

const FOLDER = "question-bank";

export function bankIds(): readonly string[] {
  return readdirSync(packagePath(FOLDER))
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => name.slice(0, -".yaml".length))
    .sort();
}

export function bankSource(id: string): Source {
  return { file: `${FOLDER}/${id}.yaml`, text: readFileSync(packagePath(FOLDER, `${id}.yaml`), "utf8") };
}

export function bankSources(): readonly Source[] {
  return bankIds().map(bankSource);
}

/** A top-level field with any lines indented under it. Only these are parsed. */
const HEADING = /^(?:id|title|topics|modelledOn):.*(?:\r?\n[ -].*)*/gm;

export function listBank(): readonly BankEntry[] {
  return bankSources().map(({ text }) => {
    const { id, title, topics = [], modelledOn } = parse(text.match(HEADING)?.join("\n") ?? "");
    return { id, title, topics, modelledOn: modelledOn === undefined ? null : String(modelledOn) };
  });
}
