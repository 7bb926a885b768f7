#!/usr/bin/env node
import { CommanderError } from "commander";
import { InputError } from "../input/error.js";
import { program } from "./program.js";
import { warn } from "./terminal.js";

// A reader such as `head` may close the pipe early, which is no failure of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    const detail =
      error instanceof Error ? (process.env.UNITLOAD_DEBUG ? error.stack : error.message) : error;
    warn(String(detail));
    process.exitCode = error instanceof InputError ? 2 : 1;
  }
}
