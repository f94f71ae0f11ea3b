/** The sizes past which text is refused, so that a wrong number cannot exhaust time or memory. */

/** A field's width, its number of digits, a scale factor, a tab position. */
export const MAX_WIDTH = 10_000;
/** Parentheses within parentheses in a FORMAT, and lists within lists of items. */
export const MAX_NESTING = 32;
/** The characters and edit descriptors that a FORMAT may go through between two values. */
export const MAX_IDLE_WORK = 1_000_000;
/** The characters of one formatted write. */
export const MAX_OUTPUT = 100_000_000;
/** The trips of an implied DO loop. */
export const MAX_TRIPS = 10_000_000;
/** The bytes of an input file: about the longest string that engines hold. */
export const MAX_FILE_BYTES = 500_000_000;
