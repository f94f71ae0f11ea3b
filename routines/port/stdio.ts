/** C's `printf` and `scanf` families. A unit's number stands for a `FILE *`. */
import { Arguments } from "../../internal/calling/arguments.js";
import type { Ref } from "../../internal/calling/ref.js";
import { print, STANDARD_OUTPUT } from "../../internal/calling/units.js";
import { inputUnit, STANDARD_INPUT } from "../../internal/text/input-units.js";
import { printfText, type PrintfValue } from "../../internal/text/printf.js";
import { givesString, parseScanFormat, scan } from "../../internal/text/scanf.js";
import { Source } from "../../internal/text/source.js";
import { at, isRef } from "./lists.js";

/** What the `scanf` family returns if the input ends before anything is assigned. */
export const EOF = -1;

/** A pointer for `scanf` to assign through. As in C, an array stands for its first element. */
export type ScanTarget = Ref<number> | Ref<string> | Float64Array | Int32Array;

/**
 * The text that C's `sprintf` makes.
 *
 * @param fmt - Conversions d, i, u, o, x, f, e, g, s, c and their capitals, with flags, widths,
 * precisions and sizes.
 * @param values - The arguments.
 * @throws `SyntaxError` for an unknown conversion; `TypeError` if a value does not suit its own.
 */
export function sprintf(fmt: string, ...values: PrintfValue[]): string {
  new Arguments("sprintf").strings({ fmt });
  return printfText(fmt, values);
}

/**
 * Prints the text of {@link sprintf} on `unit`.
 *
 * @param unit - The unit.
 * @param fmt - The format.
 * @param values - One value for each conversion.
 */
export function fprintf(unit: number, fmt: string, ...values: PrintfValue[]): void {
  new Arguments("fprintf").integers({ unit });
  print(unit, sprintf(fmt, ...values));
}

/**
 * Prints the text of {@link sprintf} on unit 6, standard output.
 *
 * @param fmt - The format.
 * @param values - One value for each conversion.
 */
export function printf(fmt: string, ...values: PrintfValue[]): void {
  fprintf(STANDARD_OUTPUT, fmt, ...values);
}

function scanInto(source: Source, fmt: string, targets: ScanTarget[], wary: boolean): number {
  const check = new Arguments("scanf");
  check.strings({ fmt });
  const directives = parseScanFormat(fmt);
  const refs = directives
    .filter((directive) => typeof directive !== "string")
    .filter((conversion) => conversion.assigns)
    .map((conversion, i): Ref<unknown> => {
      const given = targets[i];
      const target =
        given instanceof Float64Array || given instanceof Int32Array ? at(given, 0) : given;
      const type = givesString(conversion) ? "string" : "number";
      if (isRef(target) && typeof target.value === type) return target;
      throw check.wrongType(`the target of ${conversion.text}`, given, `a Ref holding a ${type}`);
    });
  const { values, isEndOfFile } = scan(source, directives, wary);
  values.forEach((value, i) => (refs[i].value = value));
  return isEndOfFile ? EOF : values.length;
}

/**
 * {@link scanf} from any input unit.
 *
 * @param unit - The unit.
 * @param fmt - The format.
 * @param targets - A `Ref` for each conversion that stores a value.
 */
export function fscanf(unit: number, fmt: string, ...targets: ScanTarget[]): number {
  new Arguments("fscanf").integers({ unit });
  return scanInto(inputUnit(unit), fmt, targets, true);
}

/**
 * C's `scanf`, from unit 5: `scanf("%ld%lf", n, at(x, i))`.
 *
 * @param fmt - Conversions d, i, u, o, x, f, e, g, s, c and scan sets, with `*`, widths and sizes.
 * @param targets - Where the values go.
 * @returns The number of values assigned, or `EOF`.
 * @throws `InputError` where C would go on with wrong data: a number that is out of range or would
 * be read only in part (`1.0D-6`, `2,5`), or a second failure to read a number at the same place.
 */
export function scanf(fmt: string, ...targets: ScanTarget[]): number {
  return fscanf(STANDARD_INPUT, fmt, ...targets);
}

/**
 * {@link scanf} from a string. As in C, it may read just the start of a number.
 *
 * @param text - The text to read.
 * @param fmt - The format.
 * @param targets - A `Ref` for each conversion that stores a value.
 */
export function sscanf(text: string, fmt: string, ...targets: ScanTarget[]): number {
  new Arguments("sscanf").strings({ text });
  return scanInto(new Source(text, "sscanf"), fmt, targets, false);
}
