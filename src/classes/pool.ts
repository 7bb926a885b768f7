/** Spreads a long job over worker threads. Results come back in order, whatever the number of threads. */
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import type { Piscina } from "piscina";
import { InputError } from "../input/error.js";
import type { Batch, Outcome } from "./worker.js";

/** Its module must export it as `job`. The setting, tasks and results must be plain data. */
export interface Job<Setting, Task, Result> {
  /** `import.meta.url` of that module. */
  readonly module: string;
  /** Runs once in each thread, and returns the function that does one task. */
  readonly start: (setting: Setting) => (task: Task) => Result | Promise<Result>;
}

export type Progress = (label: string, done: number, total: number) => void;

export interface PoolOptions {
  /** Defaults to the number of cores, up to 8, or to 1 for a small job. */
  readonly workers?: number | undefined;
  readonly onProgress?: Progress | undefined;
}

export type Run = <Setting, Task, Result>(
  label: string,
  job: Job<Setting, Task, Result>,
  setting: Setting,
  tasks: readonly Task[],
) => Promise<Result[]>;

const WORKER = new URL("./worker.js", import.meta.url);
const BATCH = 4;
/** Far more than one student needs. With no bound, V8 lets garbage pile up to several times the live heap. */
const HEAP_MEGABYTES = 768;
/** Below this many students, starting a thread costs more than it saves. */
const STUDENTS_PER_THREAD = 20;

function runHere(onProgress: Progress | undefined): Run {
  return async (label, job, setting, tasks) => {
    if (tasks.length === 0) return [];
    const perform = job.start(setting);
    const results = [];
    for (const task of tasks) {
      results.push(await perform(task));
      onProgress?.(label, results.length, tasks.length);
    }
    return results;
  };
}

function runOn(threads: Piscina, onProgress: Progress | undefined): Run {
  let runs = 0;
  return async <Setting, Task, Result>(
    label: string,
    { module }: Job<Setting, Task, Result>,
    setting: Setting,
    tasks: readonly Task[],
  ): Promise<Result[]> => {
    const run = ++runs;
    const results: Result[][] = [];
    let [next, done] = [0, 0];
    const lane = async (): Promise<void> => {
      while (next * BATCH < tasks.length) {
        const index = next++;
        const batch: Batch = { run, module, setting, tasks: tasks.slice(index * BATCH, (index + 1) * BATCH) };
        const outcome: Outcome<Result> = await threads.run(batch);
        if (outcome.kind === "refused") throw new InputError(outcome.reason, outcome.place);
        results[index] = outcome.results;
        done += outcome.results.length;
        onProgress?.(label, done, tasks.length);
      }
    };
    // Two lanes for each thread keep it busy while this one is.
    await Promise.all(Array.from({ length: 2 * threads.maxThreads }, lane));
    return results.flat();
  };
}

/** Lends `work` a way to run jobs of about `size` tasks, and stops the threads afterwards. */
export async function withPool<T>(
  size: number,
  options: PoolOptions,
  work: (run: Run) => Promise<T>,
): Promise<T> {
  const usual = Math.min(availableParallelism(), 8, Math.floor(size / STUDENTS_PER_THREAD));
  const count = Math.min(options.workers ?? usual, size);
  // Threads load compiled code, so there are none when the sources are run directly or bundled.
  if (count < 2 || !existsSync(fileURLToPath(WORKER))) return work(runHere(options.onProgress));
  const { Piscina } = await import("piscina");
  const threads = new Piscina({
    filename: WORKER.href,
    minThreads: count,
    maxThreads: count,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  try {
    return await work(runOn(threads, options.onProgress));
  } finally {
    await threads.destroy();
  }
}
