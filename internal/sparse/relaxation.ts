/** Jacobi and SSOR on the caller's own arrays. Results are returned in the kernels' memory. */
import { doubles, resident, uninitialised } from "../kernels/memory.js";
import { conjugate } from "./arithmetic.js";
import { multiplyCoordinates } from "./coordinate-product.js";
import type { Coordinates } from "./coordinates.js";
import { substitute, type SplitRows } from "./substitution.js";

/** `sweeps` steps of x += D^-1 (b - A x) from x = 0, for a real A or its transpose. */
export function jacobiSweeps(
  matrix: Coordinates,
  transposed: boolean,
  diagonal: Float64Array,
  sweeps: number,
  b: Float64Array,
): Float64Array {
  const { n } = matrix;
  const x = doubles(n);
  const product = doubles(n);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    if (sweep > 0) multiplyCoordinates(matrix, transposed, x, product);
    for (let i = 0; i < n; i++) x[i] += (b[i] - product[i]) / diagonal[i];
  }
  return x;
}

function scaledCopy(factor: number, x: Float64Array): Float64Array {
  const copy = resident(x);
  for (let i = 0; i < copy.length; i++) copy[i] *= factor;
  return copy;
}

/**
 * Solves M x = y, or M^H x = y if `adjoint`, given the reciprocals of the diagonal D. With
 * E = D / omega, the SSOR matrix is M = (E + L) E^-1 (E + U) / (2 - omega).
 */
export function ssorSolve(
  matrix: SplitRows,
  adjoint: boolean,
  reciprocals: Float64Array,
  omega: number,
  y: Float64Array,
): Float64Array {
  const x = uninitialised(y.length);
  const s = scaledCopy(2 - omega, y);
  const inverse = scaledCopy(omega, reciprocals);
  if (adjoint) conjugate(matrix.width, s);
  substitute(matrix, "forward", adjoint, s, inverse, x);
  substitute(matrix, "backward", adjoint, s, inverse, x);
  if (adjoint) conjugate(matrix.width, x);
  return x;
}
