/** Results go to standard output; progress and warnings go to standard error. */
import { SingleBar } from "cli-progress";
import type { Progress } from "../classes/pool.js";

/** Users' text must not be able to move the cursor or recolour the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");

export function say(...lines: readonly string[]): void {
  for (const line of lines) process.stdout.write(`${printable(line)}\n`);
}

export function warn(...lines: readonly string[]): void {
  for (const line of lines) process.stderr.write(`${printable(line)}\n`);
}

/** Runs a job with a progress bar, which shows only on a terminal. */
export async function withProgress<T>(job: (onProgress: Progress) => Promise<T>): Promise<T> {
  const bar = new SingleBar({
    format: "{label} {bar} {value}/{total}, {eta_formatted} left",
    stream: process.stderr,
    clearOnComplete: true,
    linewrap: true,
  });
  let showing: string | undefined;
  try {
    return await job((label, done, total) => {
      if (label !== showing) {
        bar.stop();
        bar.start(total, done, { label });
        showing = label;
      }
      bar.update(done);
    });
  } finally {
    bar.stop();
  }
}

/** Lines of cells, padded so that they stand in columns. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, k) => Math.max(...rows.map((row) => row[k]?.length ?? 0)));
  return rows.map((row) =>
    row
      .map((cell, k) => cell.padEnd(widths[k] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}
