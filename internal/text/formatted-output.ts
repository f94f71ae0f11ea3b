/** Format control (Fortran 2018, 13.4): takes a list of values through a FORMAT. */
import { field, type Datum, type Scalar } from "./fields.js";
import { DEFAULT_MODES, parseFormat, type DataEdit, type Edit } from "./format-parser.js";
import { MAX_IDLE_WORK, MAX_OUTPUT } from "./limits.js";
import { OutputRecord } from "./record.js";

class Writer {
  private finished = "";
  private record = new OutputRecord();
  /** May lie past the end of the record: blanks appear only once something follows them. */
  private column = 0;
  private modes = DEFAULT_MODES;
  private advances = true;
  private used = 0;
  private idleWork = 0;

  constructor(
    private readonly format: string,
    private readonly values: readonly Scalar[],
  ) {}

  text(): string {
    const { edits, reversion } = parseFormat(this.format);
    this.run(edits);
    while (this.used < this.values.length) {
      const before = this.used;
      this.endRecord();
      this.run(reversion);
      if (this.used === before) {
        throw new TypeError(`FORMAT ${this.format}: no descriptor is left for value ${before + 1}`);
      }
    }
    return this.finished + this.record.text() + (this.advances ? "\n" : "");
  }

  /** Returns false once the write is over. */
  private run(edits: readonly Edit[]): boolean {
    this.charge(1 + edits.length);
    return edits.every((edit) => this.apply(edit));
  }

  private apply(edit: Edit): boolean {
    switch (edit.kind) {
      case "group":
        for (let i = 0; i < edit.repeat; i++) if (!this.run(edit.edits)) return false;
        break;
      case "colon":
        return this.used < this.values.length;
      case "data":
        if (this.used === this.values.length) return false;
        this.putValue(edit);
        break;
      case "literal":
        this.put(edit.text);
        break;
      case "tab":
        this.column = edit.column - 1;
        break;
      case "move":
        this.column = Math.max(0, this.column + edit.by);
        break;
      case "modes":
        this.modes = { ...this.modes, ...edit.change };
        break;
      case "slash":
        this.endRecord();
        break;
      case "dollar":
        this.advances = false;
    }
    return true;
  }

  private putValue(edit: DataEdit): void {
    const value = this.values[this.used++];
    const text = field(value, edit, this.modes);
    if (text === undefined) {
      const plain = typeof value === "object" ? Object.values(value)[0] : value;
      const shown = typeof plain === "string" ? JSON.stringify(plain) : plain;
      throw new TypeError(
        `FORMAT ${this.format}: value ${this.used} is ${shown}, which ${edit.code} cannot print`,
      );
    }
    this.idleWork = -text.length;
    this.put(text);
  }

  private put(text: string): void {
    const { record, column } = this;
    this.charge(text.length + Math.max(0, column - record.length));
    if (this.finished.length + column + text.length > MAX_OUTPUT) {
      throw new RangeError(`FORMAT ${this.format}: over ${MAX_OUTPUT} characters in one write`);
    }
    this.column += text.length;
    record.put(column, text);
  }

  private endRecord(): void {
    this.finished += `${this.record.text()}\n`;
    this.record = new OutputRecord();
    this.column = 0;
  }

  private charge(work: number): void {
    this.idleWork += work;
    if (this.idleWork <= MAX_IDLE_WORK) return;
    throw new RangeError(
      `FORMAT ${this.format}: over ${MAX_IDLE_WORK} characters and descriptors without a value`,
    );
  }
}

/** The text of a formatted write, each record ending in a newline. */
export function formatted(format: string, values: readonly Datum[]): string {
  const scalars = values.flatMap<Scalar>((value) =>
    typeof value === "object" && "re" in value ? [value.re, value.im] : value,
  );
  return new Writer(format, scalars).text();
}
