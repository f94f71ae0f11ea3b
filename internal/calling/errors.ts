/** Error tables, and the two exceptions that carry their codes. */

/** What one error code means. Messages, `nag-compat explain` and the manual are made from these. */
export interface ErrorEntry {
  /** One sentence. */
  readonly meaning: string;
  /** What to do about it. */
  readonly remedy: string;
  /** Why no test can provoke it, if none can. */
  readonly unreachable?: string;
}

/** A routine's error codes: integers, or the names of the C library's constants. */
export interface ErrorTable<Code extends number | string = number | string> {
  readonly routine: string;
  readonly codes: Readonly<Record<Code, ErrorEntry>>;
}

/** Thrown where the original library would halt the program. */
export class NagFailure extends Error {
  override readonly name = "NagFailure";
  /** The routine that failed. */
  readonly routine: string;
  /** Its IFAIL, INFO or error code. */
  readonly code: number;

  constructor(routine: string, code: number, explanation: string) {
    super(`${routine} failed with code ${code}: ${explanation}`);
    this.routine = routine;
    this.code = code;
  }
}

/** A documented error or warning on its way to the calling convention. Users never see one. */
export class DocumentedExit<Code extends number | string = number | string> extends Error {
  constructor(
    readonly code: Code,
    /** The particulars, then the table's meaning. */
    readonly lines: readonly string[],
  ) {
    super(lines.join(" "));
  }
}

/** Breaks each of `lines` at blanks, so that it fits in `width` characters where it can. */
export function wrapLines(lines: readonly string[], width: number): string[] {
  const piece = new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, "g");
  return lines.flatMap((line) => line.match(piece) ?? []).map((line) => line.trimEnd());
}
