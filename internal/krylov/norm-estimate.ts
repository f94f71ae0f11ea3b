/**
 * A lower bound on the 1-norm of a matrix that is known only through products with it and its
 * adjoint: Hager's gradient ascent of ||Ax|| over the unit ball, with the safeguards of Higham,
 * ACM TOMS 14 (1988). Complex vectors are interleaved.
 */
import { hypot } from "../kernels/scalar.js";
import { total, UNDIVIDED, type Distribution } from "./distribution.js";

const MAXIMUM_ROUNDS = 5;

/** What the product in hand is: none yet, A x, the gradient, or A times the alternating vector. */
export const ESTIMATE_STAGES = ["start", "image", "gradient", "alternating"] as const;

/** All that an estimate remembers between products. */
type Estimate = {
  stage: (typeof ESTIMATE_STAGES)[number];
  round: number;
  /** The column tried last. */
  column: number;
  /** The best bound so far; not finite if a product was not. */
  value: number;
};

/** The vectors that the matrix acts on. */
interface EstimateDomain {
  readonly order: number;
  /** Doubles per element: 1 if real, 2 if complex. */
  readonly width: number;
  readonly magnitude: (re: number, im: number) => number;
  readonly distribution: Distribution;
}

export function newEstimate(): Estimate {
  return { stage: "start", round: 0, column: -1, value: 0 };
}

/**
 * Takes in the `product` last asked for, and either says which is needed next, of `operand`, or
 * that the estimate is done. The two vectors may be the same.
 */
export function continueEstimate(
  estimate: Estimate,
  domain: EstimateDomain,
  product: Float64Array,
  operand: Float64Array,
): "matrix" | "adjoint" | "done" {
  const { order } = domain;
  const probe = (stage: Estimate["stage"], element: (index: number) => number): "matrix" => {
    operand.fill(0);
    for (let i = 0; i * domain.width < operand.length; i++) {
      operand[i * domain.width] = element(domain.distribution.globalIndex(i));
    }
    estimate.stage = stage;
    return "matrix";
  };
  // Its norm is 3n/2, and it catches the matrices on which the ascent is known to stall.
  const alternating = (i: number): number => (i % 2 === 0 ? 1 : -1) * (1 + i / (order - 1));

  switch (estimate.stage) {
    case "start":
      return probe("image", () => 1 / order);
    case "image": {
      const size = norm1(domain, product);
      const grown = ++estimate.round === 1 || size > estimate.value;
      estimate.value = Math.max(estimate.value, size);
      if (order === 1 || !Number.isFinite(size)) return "done";
      if (!grown || estimate.round === MAXIMUM_ROUNDS) return probe("alternating", alternating);
      takeSigns(domain, product, operand);
      estimate.stage = "gradient";
      return "adjoint";
    }
    case "gradient": {
      const column = steepestColumn(domain, product, estimate.column);
      if (column === estimate.column) return probe("alternating", alternating);
      estimate.column = column;
      return probe("image", (i) => (i === column ? 1 : 0));
    }
    case "alternating":
      estimate.value = Math.max(estimate.value, norm1(domain, product) / (1.5 * order));
      return "done";
  }
}

/**
 * Estimates the 1-norm of a matrix of order `order` >= 1. `apply` must overwrite `vector` by its
 * product with the matrix, or with the adjoint. The matrix is real if `vector` has `order` doubles,
 * and complex if it has twice as many.
 */
export function estimateNorm1(
  order: number,
  vector: Float64Array,
  apply: (adjoint: boolean) => void,
): number {
  const width = vector.length / order;
  const magnitude = width === 1 ? Math.abs : hypot;
  const domain = { order, width, magnitude, distribution: UNDIVIDED };
  const estimate = newEstimate();
  for (let need; (need = continueEstimate(estimate, domain, vector, vector)) !== "done";) {
    apply(need === "adjoint");
  }
  return estimate.value;
}

function magnitudeAt({ width, magnitude }: EstimateDomain, x: Float64Array, at: number): number {
  return magnitude(x[at], width === 1 ? 0 : x[at + 1]);
}

function norm1(domain: EstimateDomain, x: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < x.length; at += domain.width) sum += magnitudeAt(domain, x, at);
  return total(domain.distribution, sum);
}

/** Divides each element by its magnitude; the sign of zero is 1. */
function takeSigns(domain: EstimateDomain, x: Float64Array, signs: Float64Array): void {
  for (let at = 0; at < x.length; at += domain.width) {
    const size = magnitudeAt(domain, x, at);
    signs[at] = size === 0 ? 1 : x[at] / size;
    if (domain.width === 2) signs[at + 1] = size === 0 ? 0 : x[at + 1] / size;
  }
}

/** The index of a largest element: `preferred` if that is one, and otherwise the first. */
function steepestColumn(domain: EstimateDomain, gradient: Float64Array, preferred: number): number {
  const { distribution, width, order } = domain;
  let largest = 0;
  for (let at = 0; at < gradient.length; at += width) {
    const size = magnitudeAt(domain, gradient, at);
    if (size > largest) largest = size;
  }
  largest = distribution.max(largest);
  let first = order - 1;
  for (let i = 0; i * width < gradient.length; i++) {
    if (magnitudeAt(domain, gradient, i * width) !== largest) continue;
    const index = distribution.globalIndex(i);
    first = Math.min(first, index === preferred ? -1 : index);
  }
  first = -distribution.max(-first);
  return first < 0 ? preferred : first;
}
