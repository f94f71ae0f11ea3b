/** Numbers as Fortran programs read and write them. */

const REAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[edq]([+-]?\d+)|([+-]\d+))?$/i;

/**
 * The value of a real constant, whose exponent may have E, D, Q or only a sign; also Inf and NaN.
 * Undefined if it is none, or overflows.
 */
export function parseReal(word: string): number | undefined {
  const parts = REAL.exec(word);
  if (parts) {
    const value = Number(`${parts[1]}e${parts[2] ?? parts[3] ?? 0}`);
    return Number.isFinite(value) ? value : undefined;
  }
  if (/^[+-]?inf(inity)?$/i.test(word)) return word[0] === "-" ? -Infinity : Infinity;
  return /^[+-]?nan$/i.test(word) ? NaN : undefined;
}

/** The value of an integer constant. Undefined if it is none, or needs more than 32 bits. */
export function parseInteger(word: string): number | undefined {
  const value = /^[+-]?\d+$/.test(word) ? Number(word) : NaN;
  return (value | 0) === value ? value | 0 : undefined;
}
