import { EXIT, UsageError, type Command } from "./command.js";
import { findExample, runExample } from "./goldens.js";

export const example: Command = {
  usage: "NAME [DATA-FILE]",
  summary: "Run an example program, on its own data or on yours",
  operands: [1, 2],
  async run([name, dataFile]) {
    const found = findExample(name);
    if (dataFile !== undefined && !found.dataFile) {
      throw new UsageError(`${found.name} reads no data file: its data are in the program`);
    }
    await runExample(found, dataFile);
    return EXIT.success;
  },
};
