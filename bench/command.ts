/** Times the built command in a process of its own, as a user would run it. */
import { spawnSync } from "node:child_process";
import { median } from "../src/questions/norm.js";

export interface Measured {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Reports the peak resident memory of the process, worker threads included, on a pipe of its own. */
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));
`)}`;

export function node(...args: readonly string[]): Measured {
  const start = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, ...args], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output[3]) / 1024 };
}

export const unitload = (...args: readonly string[]): Measured => node("dist/cli/main.js", ...args);

export const medianSeconds = (runs: number, job: () => Measured): number =>
  median(Array.from({ length: runs }, () => job().seconds));
