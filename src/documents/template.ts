import Handlebars from "handlebars";
import { InputError, listed } from "../input/error.js";
import type { Source } from "../input/yaml.js";
import type { Block } from "./blocks.js";
import { markupBlocks } from "./markup.js";

const TEXT_NAMES = [
  "title",
  "institution",
  "module",
  "date",
  "duration",
  "name",
  "id",
  "code",
  "questions",
  "marks",
] as const;
const NAMES: readonly string[] = [...TEXT_NAMES, "instructions", "integralTable", "largePrint"];
const BLOCKS = ["if", "unless", "each"];

/** What a template may print or test. */
export type TemplateValues = Readonly<Record<(typeof TEXT_NAMES)[number], string | undefined>> & {
  readonly instructions: readonly string[];
  readonly integralTable: boolean;
  readonly largePrint: boolean;
};

export type Template = (values: TemplateValues) => Block[];
export type Templates = Readonly<Record<"cover" | "answer-sheet" | "solution", Template>>;

/** A value passes through the markup as its number between these private characters, so it is never read as markup. */
const STAND_IN = /\uE000(\d+)\uE001/g;

/** Allows only the names above, and `if`, `unless` and `each`. */
class Checker extends Handlebars.Visitor {
  private inList = false;

  constructor(private readonly file: string) {
    super();
  }

  override MustacheStatement(node: hbs.AST.MustacheStatement): void {
    const name = this.nameOf(node.path);
    if (node.params.length > 0 || node.hash) this.refuse(node, `{{${name} …}} takes nothing after the name.`);
    if (this.inList && name === "this") return;
    if (name === "instructions")
      this.refuse(node, "instructions is a list. Print it with {{#each instructions}}.");
    this.checkName(node, name, TEXT_NAMES);
  }

  override BlockStatement(node: hbs.AST.BlockStatement): void {
    const helper = this.nameOf(node.path);
    const [subject, ...extra] = node.params;
    if (!BLOCKS.includes(helper) || !subject || extra.length > 0 || node.hash || node.program?.blockParams) {
      this.refuse(node, "a block is {{#if name}}, {{#unless name}} or {{#each instructions}}.");
    }
    if (helper === "each" && this.inList) this.refuse(node, "one {{#each}} cannot stand inside another.");
    this.checkName(node, this.nameOf(subject), helper === "each" ? ["instructions"] : NAMES);
    const outer = this.inList;
    this.inList ||= helper === "each";
    this.accept(node.program);
    this.inList = outer;
    this.accept(node.inverse);
  }

  override accept(node: hbs.AST.Node | undefined): void {
    if (!node) return;
    if (/Partial|Decorator/.test(node.type)) this.refuse(node, "partials and decorators are not available.");
    super.accept(node);
  }

  private nameOf(node: hbs.AST.Node): string {
    if (node.type === "PathExpression" && "original" in node) return String(node.original);
    return this.refuse(node, "only a name can stand between {{ and }}.");
  }

  private checkName(node: hbs.AST.Node, name: string, names: readonly string[]): void {
    if (!names.includes(name))
      this.refuse(node, `"${name}" cannot be used here. Use ${listed(names, "or")}.`);
  }

  private refuse(node: hbs.AST.Node, reason: string): never {
    throw new InputError(reason, { file: this.file, line: node.loc.start.line });
  }
}

function parsed({ file, text }: Source): hbs.AST.Program {
  try {
    return Handlebars.parseWithoutProcessing(text);
  } catch (error) {
    const message = error instanceof Error ? error.message : "";
    const [, line] = /on line (\d+)/.exec(message) ?? /- (\d+):\d+$/.exec(message) ?? [];
    const reason =
      "this is not a valid template. Check that each {{ has its }} and each {{#if}} its {{/if}}.";
    throw new InputError(reason, { file, line: line === undefined ? undefined : Number(line) });
  }
}

export function compileTemplate(source: Source): Template {
  new Checker(source.file).accept(parsed(source));
  // `compat` lets a name be used inside {{#each}}.
  const fill = Handlebars.compile(source.text, { noEscape: true, knownHelpersOnly: true, compat: true });
  return (values) => {
    const held: string[] = [];
    const hold = (value: string | undefined): string =>
      value?.trim() ? `\uE000${held.push(value) - 1}\uE001` : "";
    const markup = fill({
      ...values,
      ...Object.fromEntries(TEXT_NAMES.map((name) => [name, hold(values[name])])),
      instructions: values.instructions.map(hold),
    });
    const restore = (text: string): string =>
      text.replace(STAND_IN, (_, place: string) => held[Number(place)] ?? "");
    try {
      return markupBlocks(markup, restore, values.institution ? `Logo of ${values.institution}` : "Logo");
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.reason, { file: source.file }) : error;
    }
  };
}
