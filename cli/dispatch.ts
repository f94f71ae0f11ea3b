/** From a command line to a subcommand, and from its outcome to an exit status. */
import { parseArgs } from "node:util";
import { NagFailure } from "../internal/calling/errors.js";
import { print, STANDARD_ERROR } from "../internal/calling/units.js";
import { readTextFile } from "../internal/text/files.js";
import { EXIT, say, UsageError, type Command, type GivenOptions } from "./command.js";
import { packageFile } from "./package-files.js";

type Commands = Readonly<Record<string, Command>>;

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function overview(commands: Commands): string {
  return [
    "Usage: nag-compat COMMAND [OPTION...]",
    table(
      Object.entries(commands).map(([name, { usage, summary }]) => [`${name} ${usage}`, summary]),
    ),
    table([
      ["-h, --help", "Show this help, or after a command, that command's"],
      ["-v, --version", "Show the version"],
    ]),
    "Exit status: 0 success, 1 results differ or a routine failed, 2 bad usage or unreadable input.",
  ].join("\n\n");
}

function usageOf(name: string, command: Command): string {
  return `nag-compat ${name} ${command.usage}`.trimEnd() + (command.options ? " [OPTION...]" : "");
}

function helpOf(name: string, command: Command): string {
  const options = Object.entries(command.options ?? {}).map(
    ([option, { value = "", short, summary }]) =>
      [`${short ? `-${short}, ` : ""}--${option} ${value}`, summary] as const,
  );
  const parts = [`Usage: ${usageOf(name, command)}`, `${command.summary}.`, table(options)];
  return parts.join("\n\n").trimEnd();
}

function parse(command: Command, args: string[]): { positionals: string[]; values: GivenOptions } {
  const options = Object.entries(command.options ?? {}).map(
    ([option, { value, short }]) =>
      [option, { type: value ? "string" : "boolean", ...(short && { short }) }] as const,
  );
  // A negative error code is an operand, although it looks like an option.
  const negative = command.options ? -1 : args.findIndex((arg) => /^-\d+$/.test(arg));
  return parseArgs({
    args: negative < 0 || args.includes("--") ? args : args.toSpliced(negative, 0, "--"),
    allowPositionals: true,
    options: { ...Object.fromEntries(options), help: { type: "boolean", short: "h" } },
  });
}

function show(text: string): number {
  say(text);
  return EXIT.success;
}

async function run(commands: Commands, [name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`a command is needed\n\n${overview(commands)}`);
  if (["-h", "--help", "help"].includes(name)) {
    return args.length > 0 ? run(commands, [args[0], "--help"]) : show(overview(commands));
  }
  if (["-v", "--version"].includes(name)) {
    return show(JSON.parse(readTextFile(packageFile("package.json"))).version);
  }
  if (!Object.hasOwn(commands, name)) {
    throw new UsageError(
      `"${name}" is not a command; they are ${Object.keys(commands).join(", ")}`,
    );
  }
  const command = commands[name];
  const { positionals, values } = parse(command, args);
  if (values.help) return show(helpOf(name, command));
  const [least, most] = command.operands;
  if (positionals.length < least || positionals.length > most) {
    throw new UsageError(`usage: ${usageOf(name, command)}`);
  }
  return command.run(positionals, values);
}

/** Runs the subcommand that `args` names, and returns the exit status. */
export async function dispatch(commands: Commands, args: string[]): Promise<number> {
  try {
    return await run(commands, args);
  } catch (thrown) {
    // A routine that halts has already printed its message.
    if (thrown instanceof NagFailure) return EXIT.failure;
    print(STANDARD_ERROR, `nag-compat: ${thrown instanceof Error ? thrown.message : thrown}\n`);
    return EXIT.trouble;
  }
}
