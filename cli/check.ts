import { EXIT, paint, say, type Command } from "./command.js";
import { checkExample, exampleNames, findExample, type Example } from "./goldens.js";
import { report } from "./report.js";

/** What is wrong with an example's results, if anything. */
async function faultOf(example: Example): Promise<string | null> {
  try {
    const difference = await checkExample(example);
    return difference && report(difference, `golden/${example.name}/expected.txt`, "output");
  } catch (thrown) {
    return String(thrown);
  }
}

export const check: Command = {
  usage: "[NAME...]",
  summary: "Check the examples against their published results",
  operands: [0, Infinity],
  async run(names) {
    const examples = (names.length > 0 ? names : exampleNames()).map(findExample);
    const width = Math.max(...examples.map(({ name }) => name.length));
    let passed = 0;
    for (const example of examples) {
      const fault = await faultOf(example);
      const verdict = fault === null ? paint("green", "ok  ") : paint("red", "FAIL");
      say(`${verdict}  ${example.name.padEnd(width)}  ${fault ?? example.title}`);
      if (fault === null) passed++;
    }
    say(`${passed} of ${examples.length} examples match their published results`);
    return passed === examples.length ? EXIT.success : EXIT.failure;
  },
};
