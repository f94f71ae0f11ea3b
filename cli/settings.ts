import { checkCompareOptions, type CompareOptions } from "../internal/text/compare.js";
import { InputError } from "../internal/text/source.js";

/** The contents of an `example.json`: a title, and how the results are compared. */
export function parseSettings(
  text: string,
  file: string,
): { title: string; comparison: CompareOptions } {
  try {
    const settings = JSON.parse(text);
    if (settings?.constructor !== Object) throw new TypeError("it must hold one JSON object");
    const { title = "", ...comparison } = settings;
    checkCompareOptions(comparison);
    return { title, comparison };
  } catch (thrown) {
    throw new InputError(file, 0, (thrown as Error).message);
  }
}
