import type * as z from "zod";
import { InputError, listed } from "./error.js";

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, k) => k);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      current[j] = Math.min(swap, (previous[j] ?? 0) + 1, (current[j - 1] ?? 0) + 1);
    }
    previous = current;
  }
  return previous[b.length] ?? 0;
}

/** The option that `word` is probably a slip for. */
export function nearest(word: string, options: readonly string[]): string | undefined {
  const allowed = word.length < 3 ? 0 : word.length < 5 ? 1 : 2;
  return options
    .map((option) => ({ option, distance: editDistance(word.toLowerCase(), option.toLowerCase()) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance)[0]?.option;
}

const KINDS: Readonly<Record<string, string>> = {
  number: "a number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "a set of named fields",
  record: "a set of named fields",
};

function shown(value: unknown): string {
  if (value === null) return "empty";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a set of named fields";
  return typeof value === "string" ? `"${value.slice(0, 40)}"` : String(value);
}

function fieldsOf(schema: unknown): readonly string[] {
  const shape = typeof schema === "object" && schema !== null && "shape" in schema ? schema.shape : undefined;
  return typeof shape === "object" && shape !== null ? Object.keys(shape) : [];
}

/** Completes a sentence that starts with the field's name. */
function explain(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      if (issue.input === undefined) return "is missing";
      return `must be ${KINDS[issue.expected] ?? issue.expected}, not ${shown(issue.input)}`;
    case "invalid_value":
      if (issue.input === undefined) return "is missing";
      return `must be ${listed(issue.values.map(String), "or")}, not ${shown(issue.input)}`;
    case "invalid_union":
      return issue.input === undefined ? "is missing" : `cannot be ${shown(issue.input)}`;
    case "unrecognized_keys": {
      const [key = ""] = issue.keys;
      const fields = fieldsOf(issue.inst);
      const meant = nearest(key, fields);
      return `has no field "${key}". ${meant ? `Did you mean "${meant}"?` : `Its fields are ${listed(fields)}`}`;
    }
    case "too_small":
      if (issue.origin === "number")
        return `must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`;
      return Number(issue.minimum) === 1 ? "cannot be empty" : `needs ${issue.minimum} entries`;
    case "too_big":
      if (issue.origin === "number")
        return `must be ${issue.inclusive ? "at most" : "less than"} ${issue.maximum}`;
      return `can have at most ${issue.maximum} ${issue.origin === "string" ? "characters" : "entries"}`;
    default:
      return undefined;
  }
}

interface Fault {
  readonly path: readonly (string | number)[];
  readonly field?: string | undefined;
  readonly message: string;
}

/** A misspelt field also shows as a missing one, and is the better thing to report. */
function worst(issues: readonly z.core.$ZodIssue[], above: Fault["path"]): Fault {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = [...above, ...(issue?.path ?? []).filter((step) => typeof step !== "symbol")];
  if (issue?.code === "invalid_union") {
    const ofRightKind = issue.errors.filter((branch) =>
      branch.every(
        ({ code, path }) => path.length > 0 || (code !== "invalid_type" && code !== "invalid_union"),
      ),
    );
    const closest = ofRightKind.sort((a, b) => a.length - b.length)[0];
    if (closest !== undefined) return worst(closest, path);
  }
  const field = issue?.code === "unrecognized_keys" ? issue.keys[0] : undefined;
  return { path, field, message: issue?.message ?? "is not valid" };
}

/** Checks data against a schema. The error says what is wrong in a sentence and carries the field's path. */
export function conform<Schema extends z.ZodType>(schema: Schema, data: unknown): z.output<Schema> {
  const parsed = schema.safeParse(data, { error: explain });
  if (parsed.success) return parsed.data;
  const { path, field, message } = worst(parsed.error.issues, []);
  const name = path.map((step) => (typeof step === "number" ? ` entry ${step + 1}` : `.${step}`)).join("");
  const subject = name.slice(1).replace(/(entry \d+)\./g, "$1, ") || "the file";
  throw new InputError(`${subject} ${message}${/[.?]$/.test(message) ? "" : "."}`, {
    path: field === undefined ? path : [...path, field],
  });
}
