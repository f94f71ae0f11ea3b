import { EXIT, say, type Command } from "./command.js";
import { exampleNames, findExample } from "./goldens.js";

export const list: Command = {
  usage: "",
  summary: "List the example programs",
  operands: [0, 0],
  run() {
    const names = exampleNames();
    const width = Math.max(...names.map((name) => name.length));
    for (const name of names) say(`${name.padEnd(width)}  ${findExample(name).title}`);
    return EXIT.success;
  },
};
