import { InputError, listed } from "../../input/error.js";
import { plainCharacters } from "../../quantity/characters.js";

/** The user's own choice of columns: a field, or a part such as Q1.a, with its heading. */
export type Columns = Readonly<Record<string, string>>;

/** Each field's usual headings as `headingKey` gives them. An earlier pattern beats a later one. */
const HEADINGS = {
  id: [
    /^(?:student|stud?)(?:id|number|no|nr|num|idnumber|idno|code|ref)$/,
    /^(?:sisuserid|sisid|orgdefinedid|id(?:number|no|nummer))$/,
    /^(?:candidate|exam|matric(?:ulation)?|reg(?:istration)?|roll|enroll?ment|university|college|campus|learner|person)(?:id|number|no)$/,
    /^(?:matrikel(?:nummer|nr)|student(?:en)?nummer|matricul[ae]|n(?:umero|o)?d?etudiant|numerodidentification|numerode(?:id|estudiante)|nralbumu|学号)$/,
    /^(?:id|sid|uid|uin|userid|identifier)$/,
  ],
  name: [
    /^(?:full|student|students|candidate|display|learner)(?:full)?name$/,
    /^(?:names?|nomcomplet|nombrecompleto|naam|nome|nom|nombre|姓名)$/,
  ],
  "first-name": [
    /^(?:student)?(?:first|given|fore)names?$/,
    /^(?:first|vorname|prenom|voornaam|imie|nombre|nome)$/,
  ],
  "last-name": [
    /^(?:student)?(?:last|family|sur)name$/,
    /^(?:last|nachname|familienname|nomdefamille|achternaam|nazwisko|apellidos?|cognome)$/,
  ],
  email: [
    /^(?:student|university|college)?e?mail(?:address|adresse|id)?$/,
    /^(?:courriel|adressedecourriel|adresseemail|(?:direccionde)?correo(?:electronico)?)$/,
  ],
  login: [/^(?:username|sisloginid|login(?:id|name)?|netid|benutzername|anmeldename)$/],
  "large-print": [/^(?:needs)?large(?:print|font|text|type)(?:paper|needed|required)?$/],
  time: [
    /^(?:timestamp|completiontime|submitted(?:at|on)?|submission(?:time|date)|(?:date|time)submitted|zeitstempel|horodateur|marcatemporal)$/,
    /^(?:completed|datetime|date|time)$/,
  ],
  code: [/^papercode$/],
  question: [/^(?:question|q)(?:number|no|id)?$/],
  part: [/^(?:part|questionpart|partid|label|item)$/],
  answer: [/^(?:answer|response|value|typed|studentanswer)$/],
  unit: [/^units?$/],
  mark: [/^(?:marks?|score|points|awarded)$/],
  comment: [/^(?:comments?|feedback|notes?|remarks?|reason)$/],
} as const satisfies Record<string, readonly RegExp[]>;

export type Field = keyof typeof HEADINGS;

function isField(name: string): name is Field {
  return Object.hasOwn(HEADINGS, name);
}

export const FIELDS: readonly Field[] = Object.keys(HEADINGS).filter(isField);

/** The columns that a quiz form adds beside each question. */
const QUIZ_EXTRA = /\[(?:score|feedback)\]\s*$|^(?:points|feedback) - /i;
const PART =
  /^(?:(?:answer|ans)(?: to| for)?[ ._:-]*)?(?:(?:question|qn|qu|q)[ ._]*)?0*(\d{1,3})(?!\d)[ ._:,/-]*(?:part[ ._]*)?[([]?(.+)$/i;

/** A heading's letters and digits alone, in small letters and without accents. */
export function squashed(heading: string): string {
  return heading
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Sets aside a form's wording: "What is your student number? (8 digits)" is "studentnumber". */
function headingKey(heading: string): string {
  if (heading.length > 200 || QUIZ_EXTRA.test(heading)) return "";
  const bare = heading
    .replace(/\(.*\)|\[.*\]/gs, "")
    .replace(/^[\s\d.]*(?:.*\byour\b|(?:please )?enter\b)?/is, "");
  return squashed(bare.replace(/(?<=\p{L} ?)#/u, "no"));
}

/** The columns whose headings name a field, the likeliest first. */
export function columnsNamed(headings: readonly string[]): (field: Field) => number[] {
  const keys = headings.map(headingKey);
  return (field) =>
    HEADINGS[field].flatMap((pattern) => keys.flatMap((key, column) => (pattern.test(key) ? [column] : [])));
}

function partShape(heading: string): { question: string; rest: string } | undefined {
  const [, question, rest] =
    (heading.length > 2000 || QUIZ_EXTRA.test(heading) ? null : PART.exec(plainCharacters(heading))) ?? [];
  return question && rest ? { question, rest } : undefined;
}

/** Whether a heading is written like a part's, whether or not the exam has that part. */
export function looksLikePart(heading: string): boolean {
  return /^\s*q/i.test(heading) && partShape(heading) !== undefined;
}

export function isHeading(cell: string): boolean {
  const key = headingKey(cell);
  return (
    looksLikePart(cell) ||
    (key !== "" && FIELDS.some((field) => HEADINGS[field].some((pattern) => pattern.test(key))))
  );
}

export interface PartHeading {
  readonly label: string;
  /** The words after the label. */
  readonly wording: string;
}

/** Finds the part that "Q1.a", "q1_a", "1(a)" or "Q1a Reaction at A (kN)" names. */
export function partNamed(heading: string, labels: readonly string[]): PartHeading | undefined {
  if (labels.includes(heading)) return { label: heading, wording: "" };
  const shape = partShape(heading);
  if (!shape) return undefined;
  const prefix = `Q${shape.question}.`;
  const ids = labels.filter((label) => label.startsWith(prefix)).map((label) => label.slice(prefix.length));
  const fits = ids.filter(
    (id) =>
      shape.rest.toLowerCase().startsWith(id.toLowerCase()) &&
      !/^[\p{L}\p{N}]/u.test(shape.rest.slice(id.length)),
  );
  const [id] = fits.sort(
    (a, b) => b.length - a.length || Number(shape.rest.startsWith(b)) - Number(shape.rest.startsWith(a)),
  );
  return id === undefined
    ? undefined
    : { label: prefix + id, wording: shape.rest.slice(id.length).replace(/^[)\]]?[ .:-]*/, "") };
}

/** Turns `--column id=Matrikel` flags into a choice of columns. */
export function parseColumns(flags: readonly string[] = []): Columns {
  return Object.fromEntries(
    flags.map((flag) => {
      const [, field = "", heading] = /^\s*([^=]*?)\s*=\s*(\S.*)$/s.exec(flag) ?? [];
      if (heading === undefined || !(isField(field.toLowerCase()) || looksLikePart(field))) {
        throw new InputError(
          `--column "${flag}" must be FIELD=HEADING, where FIELD is a part such as Q1.a, or ${listed(FIELDS, "or")}.`,
        );
      }
      return [looksLikePart(field) ? field : field.toLowerCase(), heading];
    }),
  );
}
