/** Reading whole files, in Node. */
import { nodeBuiltin } from "../kernels/host.js";
import { decodeText } from "./decode.js";
import { MAX_FILE_BYTES } from "./limits.js";
import { InputError } from "./source.js";

type FileSystem = typeof import("node:fs");

const CHUNK_BYTES = 65_536;
const REASONS: Partial<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission to read it is denied",
};

/** Waits for data: a terminal or a pipe may have been left non-blocking. */
function readSome(fs: FileSystem, descriptor: number, into: Uint8Array): number {
  for (;;) {
    try {
      return fs.readSync(descriptor, into);
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** Stops just past the limit, so that an endless stream is refused. */
function readAll(fs: FileSystem, descriptor: number): Uint8Array {
  const chunk = new Uint8Array(CHUNK_BYTES);
  const pieces: Uint8Array[] = [];
  for (let total = 0; total <= MAX_FILE_BYTES;) {
    const count = readSome(fs, descriptor, chunk);
    if (count === 0) return Buffer.concat(pieces);
    pieces.push(chunk.slice(0, count));
    total += count;
  }
  throw new Error(`it is over the limit of ${MAX_FILE_BYTES} bytes`);
}

/** The decoded text of the file at a path, or of standard input for 0. Throws `InputError`. */
export function readTextFile(file: string | 0): string {
  const name = file === 0 ? "standard input" : file;
  const fs = nodeBuiltin("fs");
  if (!fs) throw new InputError(name, 0, "only Node can read it; connect its text with setInput");
  let bytes: Uint8Array;
  let descriptor = 0;
  try {
    if (file !== 0) descriptor = fs.openSync(file, "r");
    bytes = readAll(fs, descriptor);
  } catch (thrown) {
    const { code = "", message } = thrown as NodeJS.ErrnoException;
    throw new InputError(name, 0, REASONS[code] ?? message);
  } finally {
    if (descriptor !== 0) fs.closeSync(descriptor);
  }
  return decodeText(bytes, name);
}
