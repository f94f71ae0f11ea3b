/** Entries that the error tables of the chapter's sparse utilities share. */
import type { ErrorEntry } from "../../internal/calling/errors.js";

export const BAD_OPTION: ErrorEntry = {
  meaning: "A character option is not one of its documented values.",
  remedy: "Correct the option that the message names.",
};

export const BAD_SIZE: ErrorEntry = {
  meaning: "The order or the number of entries is impossible.",
  remedy: "Give n >= 1, and at least one entry but no more than the matrix can hold.",
};

export const BAD_INDICES: ErrorEntry = {
  meaning: "An entry is out of range, out of order or repeated.",
  remedy: "Correct the indices; f11zaf, f11zbf and f11znf sort entries and merge duplicates.",
};

export const BAD_ENTRIES: ErrorEntry = {
  meaning: "An entry is out of range, out of order or repeated, or a value is not finite.",
  remedy: "Correct the data; f11zaf, f11zbf and f11znf sort entries and merge duplicates.",
};
