/** V8's settings for long jobs. They belong to the process, so only the command line sets them. */
import { setFlagsFromString } from "node:v8";

/**
 * Thousands of functions each run a little, and by default optimising them takes a third of the processor.
 * Never add --max-inlined-bytecode-size: V8 aborts if that changes while it is compiling.
 */
const COMPILER = [
  "--max-inlined-bytecode-size-cumulative=150",
  "--max-inlined-bytecode-size-absolute=400",
  "--no-turbo-inline-array-builtins",
  "--no-turbo-loop-peeling",
];

/** Nearly all that a student's documents allocate is dead by the next student, and should die young. */
const COLLECTOR = [
  "--no-allocation-site-pretenuring",
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
  "--initial-old-space-size=200",
];

/** By V8's major version: those of Node 20, 22 and 24. Another might complain of a flag, so it is left as it is. */
const FLAGS: Readonly<Record<string, readonly string[]>> = {
  11: [...COMPILER, ...COLLECTOR, "--interrupt-budget=300000"],
  12: [...COMPILER, ...COLLECTOR, "--invocation-count-for-turbofan=12000"],
  13: [...COMPILER, ...COLLECTOR, "--invocation-count-for-turbofan=12000"],
};

/** Changes no result. Call it before any code is hot. The sizes of the heap apply only to threads that start afterwards. */
export function tuneForLongJob(): void {
  for (const flag of FLAGS[Number.parseInt(process.versions.v8, 10)] ?? []) setFlagsFromString(flag);
}
