/**
 * One run at a time in a folder. A run makes a claim, then looks for others: of two that start together,
 * at least one sees the other. A claim whose process has died is cleared, with whatever it was writing.
 */
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { InputError } from "../input/error.js";
import { errorCode } from "../input/files.js";
import { writing } from "./output.js";

const CLAIM = /^\.running\+(.*)\+(\d+)\+[\da-f]{8}$/;
const ATTEMPTS = 8;
const HOST = hostname().replace(/[^\w.-]/g, "_");

/** The claims of this process. One with our number that is not here was left by a dead namesake. */
const held = new Set<string>();

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // On Linux a killed process answers until its parent has collected it.
    const status = `/proc/${pid}/stat`;
    return !(existsSync(status) && /\) Z /.test(readFileSync(status, "latin1")));
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function rivalOf(dir: string, own: string): string | undefined {
  for (const name of readdirSync(dir)) {
    const [, host, pid] = CLAIM.exec(name) ?? [];
    if (host === undefined || name === own) continue;
    if (host !== HOST || (Number(pid) === process.pid ? held.has(name) : isAlive(Number(pid)))) return name;
    rmSync(join(dir, name), { recursive: true, force: true });
  }
  return undefined;
}

/** Runs a job as the only writer in `dir`. It is given a scratch folder for files that are not yet whole. */
export async function withLock<T>(dir: string, job: (scratch: string) => Promise<T> | T): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    const name = `.running+${HOST}+${process.pid}+${randomUUID().slice(0, 8)}`;
    const claim = join(dir, name);
    writing(dir, () => mkdirSync(claim, { recursive: true }));
    held.add(name);
    try {
      const rival = rivalOf(dir, name);
      if (rival === undefined) return await job(claim);
      if (attempt === ATTEMPTS) {
        const advice = `Wait for it to end, or if there is none, delete ${join(dir, rival)}.`;
        throw new InputError(`another run is writing to this folder. ${advice}`, { file: dir });
      }
    } finally {
      held.delete(name);
      rmSync(claim, { recursive: true, force: true });
    }
    // Two runs that saw each other wait for different times, so that one gets in.
    await pause(10 + (Number.parseInt(name.slice(-8), 16) % 90));
  }
}
