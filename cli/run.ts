import { existsSync } from "node:fs";
import { inspect } from "node:util";
import { NagFailure } from "../internal/calling/errors.js";
import { print, STANDARD_ERROR } from "../internal/calling/units.js";
import { launch, MOST_RANKS } from "../routines/parallel/launch.js";
import { EXIT, UsageError, type Command } from "./command.js";

export const run: Command = {
  usage: "PROGRAM [ARGUMENT...]",
  summary: "Run a parallel program, with its ranks on worker threads",
  operands: [1, Infinity],
  options: {
    ranks: {
      short: "n",
      value: "COUNT",
      summary: 'The number of ranks; 1 by default. Put "--" before options meant for the program',
    },
  },
  async run([program, ...args], { ranks = "1" }) {
    const count = /^\d+$/.test(String(ranks)) ? Number(ranks) : 0;
    if (count < 1 || count > MOST_RANKS) {
      throw new UsageError(`the number of ranks is "${ranks}", but 1 to ${MOST_RANKS} is needed`);
    }
    if (!existsSync(program)) throw new UsageError(`there is no program at "${program}"`);
    try {
      await launch(count, program, args);
      return EXIT.success;
    } catch (thrown) {
      const { message, cause } = thrown as Error;
      // A routine that halts has already printed its message. Other exceptions need their stack.
      const traced = cause instanceof Error && cause.name !== NagFailure.name;
      print(STANDARD_ERROR, `nag-compat: ${message}\n${traced ? `${inspect(cause)}\n` : ""}`);
      return EXIT.failure;
    }
  },
};
