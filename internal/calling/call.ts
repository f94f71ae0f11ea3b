/** One call of a public routine, whatever its calling convention. */
import { mark, OutOfMemory, release } from "../kernels/memory.js";
import { Arguments } from "./arguments.js";
import { DocumentedExit, type ErrorEntry, type ErrorTable } from "./errors.js";

/** What a routine's body is given: the argument checks, and its documented ways out. */
export class Call<Code extends number | string = number> extends Arguments {
  readonly #codes: Partial<Record<number | string, ErrorEntry>>;

  constructor(table: ErrorTable<Code>) {
    super(table.routine);
    this.#codes = table.codes;
  }

  /** The documented exit `code`, to be thrown; `detail` gives the particulars of this call. */
  error(code: Code, detail?: string): DocumentedExit<Code> {
    const lines = [detail, this.#codes[code]?.meaning].filter((line) => line !== undefined);
    return new DocumentedExit(code, lines);
  }

  /** The exit for an argument that breaks its constraint: `call.illegal(2, { n }, "n >= 1")`. */
  illegal(code: Code, values: Record<string, unknown>, constraint: string): DocumentedExit<Code> {
    const given = Object.entries(values).map(([name, value]) => {
      // Comparisons coerce, so a value of the wrong type can get this far.
      if (typeof value === "string") return `${name} = '${value}'`;
      if (typeof value === "number" || typeof value === "boolean") return `${name} = ${value}`;
      throw this.wrongType(name, value, "a number");
    });
    return this.error(code, `On entry, ${given.join(", ")}. Constraint: ${constraint}.`);
  }

  /** A CHARACTER*1 option: its first letter in upper case, which must be one of `choices`. */
  letter<const T extends string>(
    code: Code,
    name: string,
    value: unknown,
    choices: readonly T[],
  ): T {
    if (typeof value !== "string") throw this.wrongType(name, value, "a string");
    return this.choice(code, name, value, value.charAt(0).toUpperCase(), choices);
  }

  /** A CHARACTER*(*) option: in upper case without trailing blanks, it must be one of `choices`. */
  word<const T extends string>(code: Code, name: string, value: unknown, choices: readonly T[]): T {
    if (typeof value !== "string") throw this.wrongType(name, value, "a string");
    return this.choice(code, name, value, value.trimEnd().toUpperCase(), choices);
  }

  /** Leaves with `code` if one of the first `length` elements is NaN or infinite. */
  finite(code: Code, name: string, values: ArrayLike<number>, length: number): void {
    this.finiteMatrix(code, name, values, length, 1, length);
  }

  /** Leaves with `code` if an element of a column-major matrix is NaN or infinite. */
  finiteMatrix(
    code: Code,
    name: string,
    values: ArrayLike<number>,
    rows: number,
    cols: number,
    ld: number,
  ): void {
    const at = firstNonFinite(values, rows, cols, ld);
    if (at < 0) return;
    const found = `On entry, ${name} holds ${values[at]} at offset ${at}.`;
    throw this.error(code, `${found} Constraint: ${name} must be finite.`);
  }

  private choice<T extends string>(
    code: Code,
    name: string,
    given: string,
    key: string,
    choices: readonly T[],
  ): T {
    if (choices.includes(key as T)) return key as T;
    const list = choices.map((choice) => `'${choice}'`).join(", ");
    throw this.illegal(code, { [name]: given }, `${name} = ${list.replace(/, (?!.*,)/, " or ")}`);
  }
}

function firstNonFinite(values: ArrayLike<number>, rows: number, cols: number, ld: number): number {
  for (let j = 0; j < cols; j++) {
    for (let at = j * ld, end = at + rows; at < end; at++) {
      if (values[at] * 0 !== 0) return at;
    }
  }
  return -1;
}

/**
 * Runs a routine's body and releases its scratch memory. Returns the documented exit that it took,
 * if any; running out of memory is the exit `allocationCode`. Any other exception passes through.
 */
export function attempt<Code extends number | string>(
  table: ErrorTable<Code>,
  allocationCode: NoInfer<Code> | number,
  body: (call: Call<Code>) => void,
): DocumentedExit<Code> | undefined {
  const position = mark();
  try {
    body(new Call(table));
    return undefined;
  } catch (thrown) {
    if (thrown instanceof DocumentedExit) return thrown as DocumentedExit<Code>;
    if (!(thrown instanceof OutOfMemory)) throw thrown;
    const lines = [`Dynamic memory allocation failed: ${thrown.message}.`];
    return new DocumentedExit(allocationCode as Code, lines);
  } finally {
    release(position);
  }
}
