/** The destination of a printout: the advisory unit, or a file that is appended to. */
import { messageUnits, print, type UnitWriter } from "../../internal/calling/units.js";
import { nodeBuiltin } from "../../internal/kernels/host.js";

export const FILE_ERRORS = {
  NE_NOT_APPEND_FILE: {
    meaning: "The output file cannot be opened.",
    remedy: "Check the name and the permissions. A browser has no files: use setUnit.",
  },
  NE_WRITE_ERROR: {
    meaning: "The output file cannot be written.",
    remedy: "Check that its disk has room.",
  },
  NE_NOT_CLOSE_FILE: {
    meaning: "The output file cannot be closed, and may be incomplete.",
    remedy: "Check its disk.",
  },
} as const;

type FileCode = keyof typeof FILE_ERRORS;

/** Runs `body` with a writer to the file `name`, where "stdout" and "" are the advisory unit. */
export function withOutput<T>(
  call: { error(code: FileCode, detail: string): Error },
  name: string,
  body: (write: UnitWriter) => T,
): T {
  if (name === "" || name === "stdout") return body((text) => print(messageUnits.advisory, text));
  const guarded = <Result>(code: FileCode, failure: string, action: () => Result): Result => {
    try {
      return action();
    } catch (thrown) {
      throw call.error(code, `${failure} (${(thrown as Error).message}).`);
    }
  };
  const fs = nodeBuiltin("fs");
  const cannotOpen = `Cannot open file ${name} for appending`;
  if (!fs) throw call.error("NE_NOT_APPEND_FILE", `${cannotOpen}: only Node has files.`);
  const file = guarded("NE_NOT_APPEND_FILE", cannotOpen, () => fs.openSync(name, "a"));
  const cannotWrite = `Error occurred when writing to file ${name}`;
  try {
    return body((text) =>
      guarded("NE_WRITE_ERROR", cannotWrite, () => fs.appendFileSync(file, text)),
    );
  } finally {
    guarded("NE_NOT_CLOSE_FILE", `Cannot close file ${name}`, () => fs.closeSync(file));
  }
}
