/** Text being read, and the error that points into it. */

/** Input that is unreadable, ambiguous or too short. The message gives the line and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The line at fault, counted from 1; 0 if the fault is with the file as a whole. */
  readonly line: number;
  /** Whether the input ran out: Fortran's `END=`, as opposed to `ERR=`. */
  readonly endOfFile: boolean;

  constructor(file: string, line: number, cause: string, endOfFile = false) {
    super(`${file}${line > 0 ? `, line ${line}` : ""}: ${cause}`);
    this.line = line;
    this.endOfFile = endOfFile;
  }
}

/** A piece of a user's file, made short and safe to show in a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 37)}...` : text);
}

/** Decoded text, and how far it has been read. */
export class Source {
  position = 0;
  /** The latest number that `scanf` could not read, which it reports only by its count. */
  scanFailure?: { readonly position: number; readonly cause: string };

  constructor(
    readonly text: string,
    /** What messages call it. */
    readonly name: string,
  ) {}

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** The match of the sticky `pattern`, if it comes next. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }

  /** Consumes the sticky `pattern`, if it comes next. */
  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.position += found?.length ?? 0;
    return found;
  }

  /** Consumes blanks, tabs and line ends. */
  skipSpace(): void {
    while (this.text.charCodeAt(this.position) <= 32) this.position++;
  }

  /** Consumes the rest of the line, and returns it without its newline. */
  restOfLine(): string {
    const { text, position } = this;
    const end = text.indexOf("\n", position);
    this.position = end < 0 ? text.length : end + 1;
    return text.slice(position, end < 0 ? undefined : end);
  }

  /** The error for a fault at `position`. */
  error(cause: string, position = this.position): InputError {
    const { text } = this;
    const last = Math.min(position, text.length - 1);
    let line = 1;
    for (let at = text.indexOf("\n"); at >= 0 && at < last; at = text.indexOf("\n", at + 1)) line++;
    return new InputError(this.name, line, cause, position >= text.length);
  }
}
