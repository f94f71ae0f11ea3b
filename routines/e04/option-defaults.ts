/** The options as members of a structure: each reads as its default until it is assigned. */
import { UNIT_ROUNDOFF } from "../../internal/kernels/scalar.js";
import { Nag_Cold, Nag_LS1, Nag_LS3, Nag_QP1, Nag_Soln_Iter } from "./enumerations.js";
import { memoryOf } from "./option-memory.js";
import type { OptionName } from "./option-rules.js";
import type { Nag_E04_Opt } from "./structures.js";

const iterationLimit = (options: Nag_E04_Opt): number => Math.max(50, 5 * memoryOf(options).count);

const DEFAULTS: { [Name in OptionName]: (options: Nag_E04_Opt) => Nag_E04_Opt[Name] } = {
  prob: () => Nag_LS1,
  start: () => Nag_Cold,
  list: () => true,
  print_level: () => Nag_Soln_Iter,
  outfile: () => "stdout",
  fmax_iter: iterationLimit,
  max_iter: iterationLimit,
  crash_tol: () => 0.01,
  ftol: () => Math.sqrt(UNIT_ROUNDOFF),
  inf_bound: () => 1e20,
  inf_step: ({ inf_bound }) => Math.max(inf_bound, 1e20),
  rank_tol: ({ prob }) =>
    prob === Nag_QP1 || prob === Nag_LS1 || prob === Nag_LS3
      ? 100 * UNIT_ROUNDOFF
      : 10 * Math.sqrt(UNIT_ROUNDOFF),
  hessian: () => false,
};

function accessorOf(name: OptionName): PropertyDescriptor & ThisType<Nag_E04_Opt> {
  return {
    enumerable: true,
    get(): unknown {
      return memoryOf(this).assigned[name] ?? DEFAULTS[name](this);
    },
    set(value: unknown): void {
      memoryOf(this).assigned[name] = value;
    },
  };
}

let accessors: PropertyDescriptorMap | undefined;

/** Gives a new structure its options. */
export function defineOptions(options: Nag_E04_Opt): void {
  const names = Object.keys(DEFAULTS) as OptionName[];
  accessors ??= Object.fromEntries(names.map((name) => [name, accessorOf(name)]));
  Object.defineProperties(options, accessors);
}
