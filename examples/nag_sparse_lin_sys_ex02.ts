/** A complex sparse system solved by CGS, with a function that multiplies by the matrix. */
import { ComplexArray, nag_sparse_gen_lin_sol, type nag_sparse_mat_vec } from "nag-compat";
import { read, write } from "nag-compat/port";

/** The matrix is in compressed rows: `i_mat_comm` holds the columns, and then the row starts. */
const mat_vec: nag_sparse_mat_vec<ComplexArray> = (trans, u, i_mat_comm, a_mat_comm) => {
  if (!i_mat_comm || !a_mat_comm) throw new Error("mat_vec needs i_mat_comm and a_mat_comm");
  const start = i_mat_comm.subarray(a_mat_comm.length);
  const v = new ComplexArray(u.length);
  for (let i = 0; i < u.length; i++) {
    for (let k = start[i] - 1; k < start[i + 1] - 1; k++) {
      const j = i_mat_comm[k] - 1;
      const [to, from] = trans ? [j, i] : [i, j];
      const [entry, factor, sum] = [a_mat_comm.get(k), u.get(from), v.get(to)];
      v.set(to, {
        re: sum.re + entry.re * factor.re - entry.im * factor.im,
        im: sum.im + entry.re * factor.im + entry.im * factor.re,
      });
    }
  }
  return v;
};

export function main(): void {
  write(6, "*", "Example Program Results for nag_sparse_lin_sys_ex02");
  read(5);
  const [n, nnz] = read(5, "integer", "integer");
  const value = new ComplexArray(nnz);
  const i_mat_comm = new Int32Array(nnz + n + 1);
  const b = new ComplexArray(n);
  for (let k = 0; k < nnz; k++) read(5, value.subarray(k, k + 1), i_mat_comm.subarray(k, k + 1));
  read(5, i_mat_comm.subarray(nnz));
  read(5, b);
  write(6, "(/1X,A/)", "Method CGS with user supplied mat_vec");

  // The iteration starts from x = 0.
  const x = new ComplexArray(n);
  nag_sparse_gen_lin_sol(mat_vec, b, x, { method: "C", i_mat_comm, a_mat_comm: value });

  write(6, "(2X,A)", "Solution");
  write(6, "(3X,'(',F4.1,',',F4.1,')')", x);
}
