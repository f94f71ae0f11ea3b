// What the Jacobi iteration records of each column, as indices into a record of doubles. This file
// is also valid TypeScript, so that the kernels and their driver share one layout.

/** The true column is this number times the stored one. Zero marks a column that has vanished. */
export const SCALE = 0;
/** The sum of squares of the stored column. */
export const SQUARES = 1;
/** The number of the last sweep that rotated the column. */
export const ROTATED_IN = 2;
/** The largest squared cosine of its angle with another column, before rotation, in this sweep. */
export const COSINE = 3;
/** The largest squared sine of its rotations in this sweep. */
export const SINE = 4;
/** The largest squared change that one of them made to a column, relative to its norm. */
export const CHANGE = 5;
/** A record fills a cache line, so that threads never contend for one. */
export const RECORD_LENGTH = 8;
