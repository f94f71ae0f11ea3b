/** Least squares by the SVD: two tolerances and two kinds of solution, from one decomposition. */
import { Matrix, nag_lin_lsq_sol, nag_lin_lsq_sol_svd, ref } from "nag-compat";
import { byRows, read, write } from "nag-compat/port";

export function main(): void {
  write(6, "*", "Example Program Results for nag_lin_lsq_ex01");
  read(5);
  const [m, n] = read(5, "integer", "integer");
  const ns = Math.min(m, n);
  const a = new Matrix(m, n);
  const b = new Float64Array(m);
  const x = new Float64Array(n);
  read(5, byRows(a));
  read(5, b);

  const sigma = new Float64Array(ns);
  const rank = ref(0);
  const std_err = ref(0);
  const report = (kind: string, tol: number): void => {
    write(6, "*");
    write(6, "(1X,A,F7.4)", `${kind} solution with tol =`, tol);
    write(6, "(2X,F7.4)", x);
    write(6, "(1X,A,I7,A,F7.4)", "rank =", rank, " standard error =", std_err);
  };

  // The data are good to half a percent, and to that accuracy A is rank-deficient.
  let tol = 0.005;
  nag_lin_lsq_sol(a, b, x, { sigma, tol, rank, std_err });
  report("Minimum norm", tol);
  write(6, "*");
  write(6, "*", "Singular values of A");
  write(6, "(2X,F7.4)", sigma);

  // Now a holds V' and b holds U'b, which is all that further solutions need.
  const vh = a.section(1, ns, 1, n);
  tol = 0.0005;
  nag_lin_lsq_sol_svd(vh, sigma, b, x, { tol, rank, std_err });
  report("Minimum norm", tol);

  tol = 0.005;
  nag_lin_lsq_sol_svd(vh, sigma, b, x, { solution: "Basic", tol, rank, std_err });
  report("Basic", tol);
}
