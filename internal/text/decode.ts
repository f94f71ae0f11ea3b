/** The one place where a user's file becomes text, however it was saved. */
import { MAX_FILE_BYTES } from "./limits.js";
import { InputError, Source } from "./source.js";

/** The contents of a file: its bytes, or text already decoded. */
export type FileContents = string | Uint8Array;

/** Which UTF-16 the bytes are in, if either: by their mark, or by the zero halves of ASCII. */
function utf16Of(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

function decodeBytes(bytes: Uint8Array, name: string): string {
  const utf16 = utf16Of(bytes);
  try {
    return new TextDecoder(utf16 ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (utf16) throw new InputError(name, 0, "it starts as UTF-16, but is damaged or is not text");
    // Numbers and keywords are ASCII in every code page, so this guess affects only free text.
    return new TextDecoder("latin1").decode(bytes);
  }
}

/** Typographic blanks, but not one that may be grouping the digits of a number. */
const WIDE_BLANK =
  /(?<!\d)[\u00a0\u2000-\u200a\u202f\u3000]|[\u00a0\u2000-\u200a\u202f\u3000](?!\d{3}(?!\d))/g;
const DOS_END_OF_FILE = "\x1a";

/**
 * Decodes UTF-8, UTF-16 or Latin-1, with or without a byte-order mark. Every line end becomes a
 * newline, and typographic blanks and minus signs become plain ones. Throws `InputError`, calling
 * the file `name`, if it is not text.
 */
export function decodeText(contents: FileContents, name: string): string {
  if (typeof contents !== "string" && !(contents instanceof Uint8Array)) {
    throw new TypeError(`${name}: a string or a Uint8Array is needed`);
  }
  if (contents.length > MAX_FILE_BYTES) {
    throw new InputError(name, 0, `it is over the limit of ${MAX_FILE_BYTES} bytes`);
  }
  const text = (typeof contents === "string" ? contents : decodeBytes(contents, name))
    .replaceAll("\ufeff", "")
    .replace(/\r\r?\n|\r/g, "\n")
    .replace(WIDE_BLANK, " ")
    .replaceAll("\u2212", "-");
  const zero = text.indexOf("\0");
  if (zero >= 0) {
    throw new Source(text, name).error(
      "a zero byte: this is not UTF-8, UTF-16 or Latin-1 text",
      zero,
    );
  }
  return text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text;
}
