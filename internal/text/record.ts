const PIECE = 256;

/** A line being written. It is held in pieces, so that overwriting part of a long one is cheap. */
export class OutputRecord {
  length = 0;
  private readonly pieces: string[] = [];

  /** Writes `text` at offset `column`, with blanks before it if that is past the end. */
  put(column: number, text: string): void {
    let at = Math.min(column, this.length);
    let rest = " ".repeat(column - at) + text;
    while (rest !== "") {
      const index = Math.floor(at / PIECE);
      const offset = at % PIECE;
      const old = this.pieces[index] ?? "";
      const part = rest.slice(0, PIECE - offset);
      this.pieces[index] = old.slice(0, offset) + part + old.slice(offset + part.length);
      at += part.length;
      rest = rest.slice(part.length);
    }
    this.length = Math.max(this.length, at);
  }

  text(): string {
    return this.pieces.join("");
  }
}
