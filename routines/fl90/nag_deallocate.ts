import { Arguments } from "../../internal/calling/arguments.js";
import { contents, widthOf, type Sparse } from "./sparse-types.js";

/**
 * Empties a sparse matrix or preconditioner, so that its storage can be reclaimed. A
 * preconditioner stays valid when its matrix is emptied.
 *
 * @param a - The structure. It must be initialised again before further use.
 * @remarks Inferred: from its use in the examples of nag_sparse_lin_sys. Differs: the call is
 * optional, since an unreachable structure is collected like any object, and may be repeated.
 */
export function nag_deallocate(a: Sparse): void {
  widthOf(new Arguments("nag_deallocate"), "a", a);
  contents.delete(a);
}
