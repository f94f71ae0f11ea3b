/** The derived types that hold a sparse matrix or a preconditioner, and their private contents. */
import type { Arguments } from "../../internal/calling/arguments.js";
import type { Call } from "../../internal/calling/call.js";
import type { Width } from "../../internal/sparse/arithmetic.js";
import type { Operator } from "../../internal/sparse/compressed-rows.js";
import type { Coordinates } from "../../internal/sparse/coordinates.js";

/** A real sparse matrix or preconditioner. It is empty until an `init` procedure fills it. */
export class nag_sparse_mat_real_wp {
  /** Keeps the two types apart for the compiler. */
  declare private readonly real: never;
}

/** A complex sparse matrix or preconditioner. It is empty until an `init` procedure fills it. */
export class nag_sparse_mat_cmplx_wp {
  /** Keeps the two types apart for the compiler. */
  declare private readonly complex: never;
}

export type Sparse = nag_sparse_mat_real_wp | nag_sparse_mat_cmplx_wp;

/** `Real` or `Complex`, to go with the structure `A`. */
export type ByType<A extends Sparse, Real, Complex> = A extends nag_sparse_mat_cmplx_wp
  ? Complex
  : Real;

/** A structure of the same type as `A`. */
export type SparseLike<A extends Sparse> = ByType<
  A,
  nag_sparse_mat_real_wp,
  nag_sparse_mat_cmplx_wp
>;

interface Preconditioner {
  readonly n: number;
  /** Builds M⁻¹ in the kernels' memory, for the length of one call. */
  readonly load: () => Operator;
}

/**
 * What each structure holds. The arrays lie outside the kernels' memory and never change, so a
 * preconditioner can share those of its matrix, whose entries are sorted, distinct and finite.
 */
export const contents = /* @__PURE__ */ new WeakMap<Sparse, Coordinates | Preconditioner>();

/** Doubles to an element of the structure `value`, which must have the width `needed`, if given. */
export function widthOf(check: Arguments, name: string, value: unknown, needed?: Width): Width {
  if (value instanceof nag_sparse_mat_real_wp && needed !== 2) return 1;
  if (value instanceof nag_sparse_mat_cmplx_wp && needed !== 1) return 2;
  const types = ["a nag_sparse_mat_real_wp", "a nag_sparse_mat_cmplx_wp"];
  throw check.wrongType(name, value, needed ? types[needed - 1] : types.join(" or "));
}

/** The matrix in the argument `a`. Leaves with code 301 if it holds none. */
export function storedMatrix(call: Call, a: Sparse): Coordinates {
  widthOf(call, "a", a);
  const held = contents.get(a);
  if (held && !("load" in held)) return held;
  throw call.error(301, "a has not been set by a nag_sparse_mat_init procedure.");
}

/** The preconditioner in the argument `p`. Leaves with code 301 if it holds none. */
export function storedPreconditioner(call: Call, p: Sparse, width: Width): Preconditioner {
  widthOf(call, "p", p, width);
  const held = contents.get(p);
  if (held && "load" in held) return held;
  throw call.error(301, "p has not been set by a nag_sparse_prec_init procedure.");
}
