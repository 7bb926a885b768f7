import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Ajv } from "ajv";
import { afterAll, describe, expect, it, vi } from "vitest";
import { parse } from "yaml";
import { run as check } from "../../src/cli/check.js";
import { run as create } from "../../src/cli/new.js";
import { bankSources, listBank } from "../../src/questions/bank.js";
import { checkQuestion } from "../../src/questions/check.js";
import { SLIP_KINDS } from "../../src/questions/credit.js";
import { jsonSchemas } from "../../src/questions/json-schema.js";
import { loadExam, loadQuestion } from "../../src/questions/load.js";
import { fromText } from "./examples.js";

const folder = mkdtempSync(join(tmpdir(), "unitload-"));
afterAll(() => rmSync(folder, { recursive: true }));

const guide = readFileSync(new URL("../../docs/authors.md", import.meta.url), "utf8");
const examples = [...guide.matchAll(/```yaml\n(.*?)```/gs)].map(([, text]) => text);
const questions = examples.filter((text) => text.startsWith("id:"));
const exams = examples.filter((text) => !questions.includes(text));

describe("the authoring guide", () => {
  it.each(questions.map((text) => [parse(text).id, text]))("has a sound example, %s", (_, text) => {
    const { faults, warnings, accepted } = checkQuestion(fromText(text), { draws: 12 });
    expect([...faults, ...warnings]).toEqual([]);
    expect(accepted).toBeGreaterThan(5);
  });

  it("has an exam that finds its questions beside it", () => {
    for (const text of questions) writeFileSync(join(folder, `${parse(text).id}.yaml`), text);
    expect(exams).toHaveLength(1);
    writeFileSync(join(folder, "guide.yaml"), exams[0]);
    expect(loadExam(join(folder, "guide.yaml")).slots.map((slot) => slot.length)).toEqual([1, 2]);
  });

  it("names every slip", () => {
    for (const kind of SLIP_KINDS) expect(guide).toContain(`\`${kind}\``);
  });
});

describe("the commands", () => {
  const output = (job) => {
    const [out, err] = [process.stdout, process.stderr].map((stream) =>
      vi.spyOn(stream, "write").mockReturnValue(true),
    );
    try {
      job();
      return out.mock.calls.map(([text]) => text).join("");
    } finally {
      for (const spy of [out, err]) spy.mockRestore();
    }
  };

  it("write starters that work, and overwrite nothing", () => {
    const [question, exam] = ["my beam.yaml", "exam.yaml"].map((name) => join(folder, name));
    output(() => [create("question", question), create("exam", exam)]);
    expect(loadQuestion(question).id).toBe("my beam");
    expect(loadExam(exam).slots).toHaveLength(2);
    const [report] = JSON.parse(output(() => check([question], { draws: 10, json: true })));
    expect(report).toMatchObject({ draws: 10, faults: [] });
    expect(() => create("question", exam)).toThrow(/exists already/);
  });

  it("fail a check that meets a fault", () => {
    const file = join(folder, "broken.yaml");
    writeFileSync(file, questions[0].replace("L >= h - 1", "L > 99"));
    expect(() => output(() => check([file], { draws: 5 }))).toThrow(/Faults in 1 of 1/);
  });

  it("list what the bank's files say", () => {
    const full = bankSources().map(({ text }) => parse(text));
    expect(listBank()).toEqual(
      full.map(({ id, title, topics, modelledOn = null }) => ({ id, title, topics, modelledOn })),
    );
  });
});

describe("the JSON Schemas", () => {
  const schemas = jsonSchemas();
  const [isQuestion, isExam] = [schemas.question, schemas.exam].map((schema) =>
    new Ajv({ strict: false }).compile(schema),
  );

  it.each(["question", "exam"])("match the %s reader (vitest -u rewrites them)", async (kind) => {
    await expect(`${JSON.stringify(schemas[kind], undefined, 1)}\n`).toMatchFileSnapshot(
      `../../schemas/${kind}.json`,
    );
  });

  it("accept the bank and the guide", () => {
    for (const text of [...questions, ...bankSources().map((source) => source.text)]) {
      expect(isQuestion(parse(text)), text.split("\n")[0]).toBe(true);
    }
    expect(isExam(parse(exams[0]))).toBe(true);
  });

  it("refuse a misspelt field deep in a structure", () => {
    expect(isQuestion(parse(questions[0].replace("wy: -w", "wq: -w")))).toBe(false);
  });
});
