/** What every subcommand shares: its shape, its exit statuses and its way of printing. */
import { print, STANDARD_OUTPUT } from "../internal/calling/units.js";

/** As in `diff`: all is well, the results are not what they should be, or the job could not be done. */
export const EXIT = { success: 0, failure: 1, trouble: 2 } as const;

/** An option of a subcommand. With `value`, the name of its argument, it takes one. */
export interface CommandOption {
  readonly value?: string;
  /** A letter that stands for it. */
  readonly short?: string;
  readonly summary: string;
}

/** The options that were given: the argument of each, or `true`. */
export type GivenOptions = Partial<Record<string, string | boolean>>;

export interface Command {
  /** The operands, for the help text: `NAME [DATA-FILE]`. */
  readonly usage: string;
  readonly summary: string;
  /** The least and the greatest number of operands. */
  readonly operands: readonly [least: number, most: number];
  readonly options?: Readonly<Record<string, CommandOption>>;
  /** Returns the exit status. */
  run(operands: string[], options: GivenOptions): number | Promise<number>;
}

/** A mistake on the command line. Its message is all that the user sees. */
export class UsageError extends Error {}

/** Prints a line on standard output. */
export function say(line: string): void {
  print(STANDARD_OUTPUT, `${line}\n`);
}

const COLOURS = { red: 31, green: 32 };

/** Colours `text` on a terminal, or if FORCE_COLOR is set; never if NO_COLOR is. */
export function paint(colour: keyof typeof COLOURS, text: string): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY && TERM !== "dumb";
  return wanted && !NO_COLOR ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}
