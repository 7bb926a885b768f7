import { listed } from "../../input/error.js";
import { visibleText } from "../../quantity/characters.js";
import type { Student } from "../student.js";
import { squashed } from "./columns.js";
import type { Headed } from "./header.js";
import { cellAt, type Row } from "./table.js";

/** Who a row says it is. What it does not say is empty. */
export interface Identity {
  readonly id: string;
  readonly name?: string;
  readonly email?: string;
  readonly login?: string;
}

export type Match<S> =
  /** `note` says what was assumed, if the id was not exactly the student's. */
  | { readonly kind: "found"; readonly student: S; readonly note?: string }
  /** `likely` is the student whose row it probably is. */
  | { readonly kind: "unknown"; readonly reason: string; readonly likely?: S };

/** Undoes what a spreadsheet adds to an id: the apostrophe of '00123 and the decimals of 123.0. */
function tidyId(id: string): string {
  return id.replace(/^['’](?=\d)/, "").replace(/^(\d+)[.,]0+$/, "$1");
}

export function identityIn({ at, headings }: Pick<Headed, "at" | "headings">, row: Row): Required<Identity> {
  // Brightspace puts # before each identifier to protect its zeros.
  const isBrightspace = headings.some((heading) =>
    /^(?:org ?defined ?id|end-of-line indicator)$/i.test(heading),
  );
  const identifier = (column: number | undefined): string =>
    cellAt(row, column).replace(isBrightspace ? /^#/ : /^$/, "");
  const login = identifier(at.login);
  const email = cellAt(row, at.email);
  // Beside a column of first names, a plain "Name" or "Nom" holds the surname.
  const first = cellAt(row, at["first-name"]);
  const last = cellAt(row, at["last-name"]);
  const whole = at.name === at["first-name"] ? "" : cellAt(row, at.name);
  const isWhole =
    whole !== "" &&
    (at["last-name"] !== undefined
      ? at["first-name"] !== undefined || whole.includes(last)
      : whole.includes(first));
  return {
    id: tidyId(identifier(at.id)),
    name: isWhole ? whole : [first, whole, last].filter(Boolean).join(" "),
    email: [email, login].find((text) => text.includes("@")) ?? "",
    login,
  };
}

const folded = (text: string): string => visibleText(text).normalize("NFKC").toLowerCase();
const loose = (id: string): string =>
  folded(id)
    .replace(/^#/, "")
    .replace(/(?<=\d)[ ,.'](?=\d{3})| /g, "")
    .replace(/^0+(?=.)/, "");
const nameKey = (name: string): string =>
  name
    .split(/[\s,]+/)
    .map(squashed)
    .sort()
    .join(" ")
    .trim();

function indexBy<S>(
  students: readonly S[],
  keysOf: (student: S) => readonly string[],
): (key: string) => readonly S[] {
  const index = new Map<string, S[]>();
  for (const student of students) {
    for (const key of new Set(keysOf(student))) {
      const sharers = index.get(key) ?? [];
      sharers.push(student);
      index.set(key, sharers);
    }
  }
  return (key) => (key === "" ? undefined : index.get(key)) ?? [];
}

/**
 * Matches rows to students by id: exactly, or else apart from case, spaces and leading zeros where only
 * one student fits. An e-mail address or login stands in for an id that is missing or unknown.
 */
export function rosterOf<S extends Student>(students: readonly S[]): (who: Identity) => Match<S> {
  const byId = indexBy(students, ({ id }) => [loose(id)]);
  const byAccount = indexBy(students, ({ id, email = "", login = "" }) =>
    [email, login, /^\d+$/.test(id) ? "" : id].map(folded),
  );
  const byName = indexBy(students, ({ name }) => [nameKey(name)]);
  const only = (found: readonly S[]): S | undefined => (found.length === 1 ? found[0] : undefined);

  return ({ id, name = "", email = "", login = "" }) => {
    const account = only(byAccount(folded(email))) ?? only(byAccount(folded(login)));
    const named = only(byName(nameKey(name)));
    const near = byId(loose(tidyId(id)));
    const exact = near.find((student) => student.id === id);
    const student = only(near) ?? near.find((one) => one === (account ?? named)) ?? exact;
    if (student && account && student !== account) {
      return {
        kind: "unknown",
        likely: account,
        reason: `the id is ${student.id}, but the e-mail address or login is that of ${account.id}`,
      };
    }
    if (student) {
      if (named && named !== student)
        return {
          kind: "found",
          student,
          note: `the id is ${student.id}, but the name is that of ${named.id}; the id was followed`,
        };
      if (student === exact) return { kind: "found", student };
      const cause =
        student.id.startsWith("0") && !id.startsWith("0")
          ? ", whose leading zeros a spreadsheet may have stripped"
          : "";
      return { kind: "found", student, note: `id "${id}" was taken as ${student.id}${cause}` };
    }
    if (near.length > 1)
      return {
        kind: "unknown",
        reason: `id "${id}" is ambiguous: it could be ${listed(
          near.map((one) => one.id),
          "or",
        )}`,
      };
    const other = account ?? only(byAccount(folded(id)));
    if (other) {
      const isPlain = id === "" || other.id.includes("@") || other.id === other.login;
      return {
        kind: "found",
        student: other,
        ...(isPlain
          ? {}
          : {
              note: `"${id}" is not an id in the class; the e-mail address or login is that of ${other.id}`,
            }),
      };
    }
    const given = id || email || login;
    const reason = given === "" ? "the row has no student id" : `unknown student "${given}"`;
    return named
      ? { kind: "unknown", likely: named, reason: `${reason}, though the name is that of ${named.id}` }
      : { kind: "unknown", reason };
  };
}
