/** Connecting input units. */
import { Arguments } from "../../internal/calling/arguments.js";
import { decodeText, type FileContents } from "../../internal/text/decode.js";
import { readTextFile } from "../../internal/text/files.js";
import { connectInput } from "../../internal/text/input-units.js";
import { Source } from "../../internal/text/source.js";

/**
 * Connects an input unit to the start of some text.
 *
 * @param unit - The unit's number. Unit 5 is standard input until it is connected.
 * @param contents - The text, or a file's bytes in UTF-8, UTF-16 or Latin-1; `null` disconnects.
 * @param name - What error messages call it.
 */
export function setInput(unit: number, contents: FileContents | null, name = `unit ${unit}`): void {
  new Arguments("setInput").integers({ unit });
  connectInput(unit, contents === null ? undefined : new Source(decodeText(contents, name), name));
}

/**
 * `OPEN (unit, FILE=path)`: connects an input unit to the start of a file. Node only.
 *
 * @param unit - The unit's number.
 * @param path - The file, which is read whole and closed at once.
 * @throws `InputError` if it cannot be read.
 */
export function openInput(unit: number, path: string): void {
  const check = new Arguments("openInput");
  check.integers({ unit });
  check.strings({ path });
  connectInput(unit, new Source(readTextFile(path), path));
}
