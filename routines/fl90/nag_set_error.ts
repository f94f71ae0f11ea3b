import type { ErrorTable } from "../../internal/calling/errors.js";
import {
  DEFAULT_SETTINGS,
  errorSettings,
  fl90Call,
  nag_error,
} from "../../internal/calling/fl90.js";

export const nag_set_errorErrors = {
  routine: "nag_set_error",
  codes: {
    301: {
      meaning: "A setting is out of range.",
      remedy: "Give levels from 1 to 4, and a unit of 0 or more.",
    },
  },
} as const satisfies ErrorTable;

/** The keyword arguments of {@link nag_set_error}. */
export interface nag_set_error_options {
  /** Halt on an outcome of this level or higher: 1 to 4, where 4 is never. Default 2. */
  halt_level?: number;
  /** Print on an outcome of this level or higher: 1 to 4, where 4 is never. Default 1. */
  print_level?: number;
  /** The unit for messages. Default: the error unit of x04aaf. */
  unit?: number;
}

/**
 * Prepares a `nag_error`, and chooses which outcomes print and which halt. It gives fatal error 301
 * for a setting that is out of range.
 *
 * @param error - The structure to prepare; its level and code become 0.
 * @param options - The settings.
 * @remarks Inferred: the keywords, their defaults and the layout of messages are not on a page that
 * we hold.
 */
export function nag_set_error(error: nag_error, options: nag_set_error_options = {}): void {
  fl90Call(nag_set_errorErrors, {}, [], (call) => {
    call.keywords(options, ["halt_level", "print_level", "unit"]);
    const { haltLevel, printLevel } = DEFAULT_SETTINGS;
    const { halt_level = haltLevel, print_level = printLevel, unit } = options;
    for (const [name, level] of Object.entries({ halt_level, print_level })) {
      if (level < 1 || level > 4) throw call.illegal(301, { [name]: level }, `1 <= ${name} <= 4`);
    }
    if (unit !== undefined && unit < 0) throw call.illegal(301, { unit }, "unit >= 0");
    call.integers({ halt_level, print_level, unit: unit ?? 0 });
    if (!(error instanceof nag_error)) throw call.wrongType("error", error, "a nag_error");

    Object.assign(error, new nag_error());
    errorSettings.set(error, { haltLevel: halt_level, printLevel: print_level, unit });
  });
}
