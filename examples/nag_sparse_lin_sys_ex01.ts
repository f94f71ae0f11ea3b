/** A real sparse system, stored from a list of its entries and solved by GMRES. */
import {
  nag_deallocate,
  nag_sparse_gen_lin_sol,
  nag_sparse_mat_init_coo,
  nag_sparse_mat_real_wp,
  ref,
} from "nag-compat";
import { read, write } from "nag-compat/port";

export function main(): void {
  write(6, "*", "Example Program Results for nag_sparse_lin_sys_ex01");
  read(5);
  const [n, nnz] = read(5, "integer", "integer");
  const value = new Float64Array(nnz);
  const row = new Int32Array(nnz);
  const col = new Int32Array(nnz);
  const b = new Float64Array(n);
  for (let k = 0; k < nnz; k++) [value[k], row[k], col[k]] = read(5, "real", "integer", "integer");
  read(5, b);

  const a = new nag_sparse_mat_real_wp();
  nag_sparse_mat_init_coo(a, n, value, row, col);
  write(6, "(/1X,A/)", "Method: GMRES");

  // The iteration starts from x = 0.
  const x = new Float64Array(n);
  const resid_norm = ref(0);
  const num_iter = ref(0);
  nag_sparse_gen_lin_sol(a, b, x, { resid_norm, num_iter });

  write(6, "(2X,A)", "Solution");
  write(6, "(10F7.1)", x);
  write(6, "(2X,A,1P,E9.1)", "residual norm . . . =", resid_norm);
  write(6, "(2X,A,I4)", "number of iterations =", num_iter);
  nag_deallocate(a);
}
