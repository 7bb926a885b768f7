const MEGABYTE = 1024 * 1024;

/** Bounds on input, all well above real use. Past one, the input is refused and the bound is named. */
export const LIMITS = {
  yamlBytes: 1 * MEGABYTE,
  yamlAliases: 100,
  nesting: 32,
  expressionLength: 1000,
  nodes: 200,
  members: 300,
  loads: 1000,
  tableBytes: 50 * MEGABYTE,
  tableRows: 500_000,
  tableColumns: 2000,
  answerLength: 200,
  pdfBytes: 50 * MEGABYTE,
  unpackedZipBytes: 1024 * MEGABYTE,
  zipEntries: 50_000,
  students: 20_000,
  exportedVariants: 1000,
  printedQuestions: 200,
  keyBytes: 500 * MEGABYTE,
} as const;
