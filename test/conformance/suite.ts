/** One line of a conformance table. */
export interface Row {
  passed: boolean;
  /** The figures to show, by column heading. */
  columns: Record<string, string | number>;
}

/** A set of public problems. Each file of ./suites exports one as its default. */
export interface Suite {
  title: string;
  /** Reads the problems from the data folder, solves them, and checks the answers. */
  rows(folder: string): Iterable<Row>;
}
