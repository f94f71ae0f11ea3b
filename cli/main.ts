#!/usr/bin/env node
/** The `nag-compat` command. */
import { check } from "./check.js";
import type { Command } from "./command.js";
import { diff } from "./diff.js";
import { dispatch } from "./dispatch.js";
import { example } from "./example.js";
import { explain } from "./explain.js";
import { list } from "./list.js";
import { newProject } from "./new.js";
import { run } from "./run.js";

const COMMANDS: Readonly<Record<string, Command>> = {
  list,
  example,
  check,
  explain,
  diff,
  new: newProject,
  run,
};

// A reader that stops early, such as `head`, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
process.exitCode = await dispatch(COMMANDS, process.argv.slice(2));
