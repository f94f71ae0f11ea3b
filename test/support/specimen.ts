import { NagError, NagFailure, nag_error, nag_set_error } from "nag-compat";
import { captured } from "./output.js";

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type NamedArguments = Record<string, any>;

/**
 * One small, valid call of a public routine. Each file of test/specimens exports a list of them as
 * its default; the tests of error tables and of bad input are driven by these.
 */
export interface Specimen {
  /** The routine's exported name. */
  routine: string;
  /**
   * Fresh arguments that succeed, named and in order, each array exactly as long as the routine
   * needs. Keyword arguments go last, as `options`. Earlier calls in a sequence are made here.
   */
  args: () => NamedArguments;
  /** The arrays that the routine may write but never reads: outputs and workspace. */
  outputs?: string[];
  /** The arrays that it both reads and writes. It must leave all others alone. */
  inouts?: string[];
  /** Arguments whose values it does not refer to in this call, or that may hold infinities. */
  unchecked?: string[];
  /** Whether NaN and infinity simply pass to the result, as in a plain product. */
  propagates?: boolean;
  /** Stands in for the plain call where more is needed, such as a reverse-communication loop. */
  run?: (args: NamedArguments) => unknown;
  /** For each error code: the arguments to replace, or a function that changes them. */
  errors?: Record<number | string, NamedArguments | ((args: NamedArguments) => void)>;
}

/** A `nag_error` that neither prints nor halts. */
export function quietError() {
  const error = new nag_error();
  nag_set_error(error, { halt_level: 4, print_level: 4 });
  return error;
}

/** Makes the call silently, and returns its code, whatever the calling convention. */
export function outcome(specimen: Specimen, args: NamedArguments, library: NamedArguments) {
  const run = specimen.run ?? (() => library[specimen.routine](...Object.values(args)));
  let result: unknown;
  try {
    captured(6, () => captured(0, () => (result = run(args))));
  } catch (thrown) {
    if (thrown instanceof NagFailure) return { code: thrown.code, result };
    throw thrown;
  }
  let code: number;
  if (Array.isArray(result)) code = result.at(-1);
  else if (args.fail instanceof NagError) code = args.fail.code;
  else code = (args.ifail ?? args.info)?.value ?? args.options?.error?.code ?? 0;
  return { code, result };
}
