/** What the library remembers of each options structure, out of the caller's sight. */
import type { OptionName } from "./option-rules.js";
import type { Nag_E04_Opt } from "./structures.js";

/** The members that a solver allocates unless the caller has. */
export const ARRAY_MEMBERS = ["state", "ax", "lambda"] as const;
export type ArrayMember = (typeof ARRAY_MEMBERS)[number];

interface Memory {
  initialised: boolean;
  /** The options that the caller has set, not yet checked. */
  assigned: Partial<Record<OptionName, unknown>>;
  allocated: Partial<Record<ArrayMember, object>>;
  /** The number of bounds and rows in the latest problem, on which some defaults depend. */
  count: number;
}

const memories = /* @__PURE__ */ new WeakMap<Nag_E04_Opt, Memory>();

export function memoryOf(options: Nag_E04_Opt): Memory {
  let memory = memories.get(options);
  if (!memory) {
    memory = { initialised: false, assigned: {}, allocated: {}, count: 0 };
    memories.set(options, memory);
  }
  return memory;
}

/** Discards whatever a structure holds, and marks it as ready for use. */
export function initialise(options: Nag_E04_Opt): void {
  Object.assign(options, { print_fun: null, state: null, ax: null, lambda: null, iter: 0 });
  memories.delete(options);
  memoryOf(options).initialised = true;
}

/** Whether a member holds an array of the caller's. */
export function isSupplied(options: Nag_E04_Opt, member: ArrayMember): boolean {
  const array = options[member] ?? null;
  return array !== null && array !== memoryOf(options).allocated[member];
}

/** Stores a result in the caller's array, or else in a new one. */
export function deliver<Member extends ArrayMember>(
  options: Nag_E04_Opt,
  member: Member,
  result: NonNullable<Nag_E04_Opt[Member]>,
): void {
  if (isSupplied(options, member)) return options[member]?.set(result);
  const copy = result.slice();
  options[member] = copy as Nag_E04_Opt[Member];
  memoryOf(options).allocated[member] = copy;
}
