/**
 * What the library remembers of each options structure: that it is set up, and what it allocated.
 */
import type { Arguments } from "../../internal/calling/arguments.js";
import { Nag_E04_Opt } from "./structures.js";

/** The members that a solver allocates unless the caller has. */
export const ARRAY_MEMBERS = ["state", "ax", "lambda"] as const;
export type ArrayMember = (typeof ARRAY_MEMBERS)[number];

const allocations = /* @__PURE__ */ new WeakMap<
  Nag_E04_Opt,
  Partial<Record<ArrayMember, object>>
>();

export function checkStructure(check: Arguments, options: unknown): void {
  if (!(options instanceof Nag_E04_Opt)) throw check.wrongType("options", options, "a Nag_E04_Opt");
}

export function initialise(options: Nag_E04_Opt): void {
  Object.assign(options, new Nag_E04_Opt());
  allocations.set(options, {});
}

export function isInitialised(options: Nag_E04_Opt): boolean {
  return allocations.has(options);
}

/** Whether a member holds an array of the caller's. */
export function isSupplied(options: Nag_E04_Opt, member: ArrayMember): boolean {
  const array = options[member] ?? null;
  return array !== null && array !== allocations.get(options)?.[member];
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
  allocations.set(options, { ...allocations.get(options), [member]: copy });
}
