/** The shape of dist/catalogue.json, which the build makes from the source for `explain`. */

export interface CodeEntry {
  /** The integer, or the name of one of the C library's constants. */
  readonly code: string;
  readonly value: number;
  readonly meaning: string;
  readonly remedy: string;
}

export interface RoutineEntry {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly module: string;
  readonly summary: string;
  /** Its declarations: more than one if it is overloaded. */
  readonly signatures: readonly string[];
  readonly parameters: Readonly<Record<string, string>>;
  readonly codes: readonly CodeEntry[];
}
