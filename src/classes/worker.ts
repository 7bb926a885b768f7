/** The far end of the pool: what a worker thread does with a batch of tasks. */
import { InputError, type Place } from "../input/error.js";

export interface Batch {
  /** Batches with the same number share a job and its setting. */
  readonly run: number;
  readonly module: string;
  readonly setting: unknown;
  readonly tasks: readonly unknown[];
}

/** An error loses its class between threads, so bad input travels as data. */
export type Outcome<Result> =
  | { readonly kind: "done"; readonly results: Result[] }
  | { readonly kind: "refused"; readonly reason: string; readonly place: Place };

let current: { readonly run: number; readonly perform: (task: unknown) => unknown } | undefined;

export default async function performBatch({
  run,
  module,
  setting,
  tasks,
}: Batch): Promise<Outcome<unknown>> {
  try {
    if (current?.run !== run) current = { run, perform: (await import(module)).job.start(setting) };
    const results: unknown[] = [];
    for (const task of tasks) results.push(await current.perform(task));
    return { kind: "done", results };
  } catch (error) {
    if (error instanceof InputError) return { kind: "refused", reason: error.reason, place: error.place };
    throw error;
  }
}
