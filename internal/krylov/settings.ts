/** What a solve is asked to do, and how it can end. */
import { UNIT_ROUNDOFF } from "../kernels/scalar.js";

export const GENERAL_METHODS = ["RGMRES", "CGS", "BICGSTAB", "TFQMR"] as const;
export const SYMMETRIC_METHODS = ["CG", "SYMMLQ", "MINRES"] as const;
type GeneralMethod = (typeof GENERAL_METHODS)[number];
export type SymmetricMethod = (typeof SYMMETRIC_METHODS)[number];
export type Method = GeneralMethod | SymmetricMethod;

export const NORMS = ["1", "I", "2"] as const;
export type Norm = (typeof NORMS)[number];

/**
 * The stopping tests. A bar marks the preconditioned system, and s is its largest singular value.
 *
 * - backward: ‖r‖ ≤ τ (‖b‖ + ‖A‖ ‖x‖), for all but MINRES;
 * - absolute: ‖r‖ ≤ τ, likewise;
 * - correction: ‖r̄‖₂ ≤ τ (‖r̄₀‖₂ + s ‖x̄ − x̄₀‖₂), for RGMRES, CGS, BICGSTAB and SYMMLQ;
 * - preconditioned: ‖M⁻¹r‖₂ ≤ τ (‖M⁻¹b‖₂ + s ‖x‖₂), for RGMRES and CGS;
 * - solution: ‖M⁻¹r‖₂ ≤ τ s ‖x‖₂, for CG and MINRES.
 *
 * SYMMLQ multiplies the right side of "correction" by max(1, ‖b‖₂ / ‖r₀‖₂).
 */
export const CRITERIA = [
  "backward",
  "absolute",
  "correction",
  "preconditioned",
  "solution",
] as const;

export type Settings = {
  readonly method: Method;
  readonly preconditioned: boolean;
  readonly criterion: (typeof CRITERIA)[number];
  /** The norm of the "backward" and "absolute" tests. */
  readonly norm: Norm;
  readonly weighted: boolean;
  readonly order: number;
  /** The number of a vector's elements that this process holds; it may be 0. */
  readonly localLength: number;
  /** The restart length of RGMRES, or the degree of BICGSTAB. */
  readonly depth: number;
  /** τ. */
  readonly tolerance: number;
  readonly maxIterations: number;
  /** ‖A‖; 0 to have it estimated if the test needs it. */
  readonly matrixNorm: number;
  /** s; 0 to have it estimated if the test needs it, or if `bisections` asks for it. */
  readonly singularValue: number;
  /** The most iterations in which a symmetric method finds s by bisection. */
  readonly bisections: number;
  /** The relative change in s at which bisection stops. */
  readonly bisectionTolerance: number;
  /** Iterations between monitoring steps, or cycles for RGMRES and BICGSTAB; 0 for none. */
  readonly monitorInterval: number;
};

type Essential = "method" | "order" | "tolerance" | "maxIterations";

/** Settings for the plain backward test in the infinity norm, but for what is `given`. */
export function settingsOf(given: Pick<Settings, Essential> & Partial<Settings>): Settings {
  return {
    method: given.method,
    preconditioned: given.preconditioned ?? false,
    criterion: given.criterion ?? "backward",
    norm: given.norm ?? "I",
    weighted: given.weighted ?? false,
    order: given.order,
    localLength: given.localLength ?? given.order,
    depth: given.depth ?? 1,
    tolerance: given.tolerance,
    maxIterations: given.maxIterations,
    matrixNorm: given.matrixNorm ?? 0,
    singularValue: given.singularValue ?? 0,
    bisections: given.bisections ?? 0,
    bisectionTolerance: given.bisectionTolerance ?? 0,
    monitorInterval: given.monitorInterval ?? 0,
  };
}

/** τ for a requested tolerance: no less than rounding allows, and √ε if none is requested. */
export function attainableTolerance(
  requested: number,
  order: number,
  epsilon: number = UNIT_ROUNDOFF,
): number {
  const wanted = requested > 0 ? requested : Math.sqrt(epsilon);
  return Math.max(wanted, 10 * epsilon, Math.sqrt(order) * epsilon);
}

export function isSymmetric(method: Method): method is SymmetricMethod {
  return method === "CG" || method === "SYMMLQ" || method === "MINRES";
}

export const OUTCOMES = [
  /** The test holds for the true residual, b − Ax. */
  "converged",
  /** Rounding errors keep the true residual from falling further. */
  "stalled",
  "iterationLimit",
  /** The recurrences failed or diverged, and restarting did not help. */
  "breakdown",
  "indefinitePreconditioner",
  "indefiniteMatrix",
  /** The matrix is singular to working precision, and b is not in its range. */
  "singular",
  /** NaN or infinity turned up. */
  "notFinite",
  "stopped",
  "aborted",
] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** How far a solve has come. Figures that it has no use for are 0. */
export type Diagnostics = {
  readonly iterations: number;
  /** The two sides of the stopping test. */
  readonly lhs: number;
  readonly rhs: number;
  readonly matrixNorm: number;
  readonly singularValue: number;
  /** The iterations in which bisection was used, and the last relative change in its result. */
  readonly bisections: number;
  readonly bisectionError: number;
};
