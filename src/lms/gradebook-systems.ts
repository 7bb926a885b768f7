import type { Student } from "../classes/student.js";
import type { Rows } from "../classes/tables/write.js";

export const GRADEBOOK_SYSTEMS = ["moodle", "canvas", "blackboard", "brightspace"] as const;

export type GradebookSystem = (typeof GRADEBOOK_SYSTEMS)[number];

/** A student with the text of their mark, which is empty if they have none. */
export interface Graded {
  readonly student: Student;
  readonly mark: string;
}

/** How one system lays out its gradebook. */
export interface Dialect {
  readonly name: string;
  /** Whether a header is that of this system's download. */
  readonly recognises: (headings: readonly string[]) => boolean;
  /** The title of the grade item under a heading, if the column is one that takes marks. */
  readonly itemOf: (heading: string) => string | undefined;
  readonly headingFor: (title: string) => string;
  /** Columns of a download that its own import must not be given. */
  readonly unwanted?: RegExp;
  /** Its import gives the grade of a row with no identifier to the student in the row above. */
  readonly needsIds?: boolean;
  readonly leastDecimals: number;
  /** The whole file, where there is no download to fill in. */
  readonly fresh: (
    heading: string,
    marks: readonly Graded[],
    outOf: string,
  ) => { rows: Rows; notes: string[] };
}

/** A class list without student numbers has logins or e-mail addresses for ids. */
function numberOf({ id, email, login }: Student): string {
  return id === email || (id === login && !/^\d+$/.test(id)) ? "" : id;
}

const moodle: Dialect = {
  name: "Moodle",
  recognises: (headings) =>
    !headings.some((heading) => /^(?:SIS Login ID|End-of-Line Indicator)$|\|\d+$/.test(heading)),
  itemOf: (heading) =>
    / total \(Real\)$/.test(heading) ? undefined : /^(?:[^:]+: )?(.+) \(Real\)$/.exec(heading)?.[1],
  headingFor: (title) => title,
  // With this column, Moodle refuses the file if any grade has changed since the download.
  unwanted: /^Last downloaded from this course$/,
  needsIds: true,
  leastDecimals: 2,
  fresh: (heading, marks) => {
    const columns = [
      { title: "ID number", of: numberOf },
      { title: "Email address", of: (student: Student): string => student.email ?? "" },
      { title: "Username", of: (student: Student): string => student.login ?? "" },
    ];
    // Moodle does not look up an empty identifier, so only a column that is full can be offered.
    const full = columns.filter(({ of }) => marks.every(({ student }) => of(student) !== "")).slice(0, 2);
    const used =
      full.length > 0 ? full : [{ title: "ID number", of: (student: Student): string => student.id }];
    return {
      rows: [
        [...used.map(({ title }) => title), heading],
        ...marks.map(({ student, mark }) => [...used.map(({ of }) => of(student)), mark]),
      ],
      notes: [],
    };
  },
};

const canvas: Dialect = {
  name: "Canvas",
  recognises: (headings) => headings.includes("ID") && headings.includes("Section"),
  itemOf: (heading) => /^(.+) \(\d+\)$/.exec(heading)?.[1],
  // Canvas takes a heading with these words for one of its own totals, and skips it.
  headingFor: (title) => title.replace(/\b(Final|Current|Override) (Score|Grade|Points)/g, "$1-$2"),
  leastDecimals: 2,
  fresh: (heading, marks, outOf) => ({
    rows: [
      ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", heading],
      ["    Points Possible", "", "", "", "", outOf],
      // ID is Canvas's own number. A student number there could match somebody else.
      ...marks.map(({ student, mark }) => {
        const number = numberOf(student);
        return [student.name, "", number, student.login ?? (number === "" ? student.id : ""), "", mark];
      }),
    ],
    notes: [],
  }),
};

const blackboard: Dialect = {
  name: "Blackboard",
  recognises: (headings) => headings.includes("Username") && !headings.includes("End-of-Line Indicator"),
  itemOf: (heading) =>
    heading.includes("up to ") ? undefined : /^(.+?) ?(?:\[[^[\]]*\] ?)?\|\d+$/.exec(heading)?.[1],
  headingFor: (title) => title.replaceAll("|", "-"),
  leastDecimals: 2,
  fresh: (heading, marks) => ({
    rows: [
      ["Username", "Student ID", heading],
      ...marks.map(({ student, mark }) => [student.login ?? student.id, numberOf(student), mark]),
    ],
    notes: [
      "Blackboard will make this a text column worth 0 points. To fill a real column, give its download with --gradebook-file.",
      ...(marks.some(({ student }) => !student.login)
        ? [
            "Blackboard matches on Username. Where the class list had none, the student's id stands in for it.",
          ]
        : []),
    ],
  }),
};

const brightspace: Dialect = {
  name: "Brightspace",
  recognises: (headings) => headings.includes("End-of-Line Indicator"),
  itemOf: (heading) => /^(.+?)(?<! Subtotal) Points Grade(?: <.*>)?$/.exec(heading)?.[1],
  headingFor: (title) => `${title} Points Grade`,
  unwanted: /^(?:Last Name|First Name|Email)$/,
  leastDecimals: 0,
  fresh: (heading, marks) => {
    const hashed = (identifier = ""): string => identifier && `#${identifier}`;
    const rows = marks.map(({ student, mark }) => {
      const number = numberOf(student);
      return [hashed(number), hashed(student.login ?? (number === "" ? student.id : "")), mark, "#"];
    });
    return { rows: [["OrgDefinedId", "Username", heading, "End-of-Line Indicator"], ...rows], notes: [] };
  },
};

export const DIALECTS: Readonly<Record<GradebookSystem, Dialect>> = {
  moodle,
  canvas,
  blackboard,
  brightspace,
};
