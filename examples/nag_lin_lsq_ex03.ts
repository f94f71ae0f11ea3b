/** Least squares by pivoted QR, going on to the SVD only if R is ill-conditioned. */
import { Matrix, nag_lin_lsq_sol_qr, nag_lin_lsq_sol_qr_svd, nag_qr_fac, ref } from "nag-compat";
import { byRows, read, write } from "nag-compat/port";

export function main(): void {
  write(6, "*", "Example Program Results for nag_lin_lsq_ex03");
  read(5);
  const [m, n] = read(5, "integer", "integer");
  const ns = Math.min(m, n);
  const a = new Matrix(m, n);
  const b = new Float64Array(m);
  const x = new Float64Array(n);
  read(5, byRows(a));
  read(5, b);

  const pivot = new Int32Array(n);
  const tau = new Float64Array(ns);
  const rcond = ref(0);
  nag_qr_fac(a, tau, { pivot, rcond });
  const tol = 0.005;
  write(6, "*");
  write(6, "(1X,2(A,ES11.2))", "tol =", tol, " rcond =", rcond);
  write(6, "*");

  const std_err = ref(0);
  if (rcond.value > tol) {
    nag_lin_lsq_sol_qr(a, tau, b, x, { pivot, std_err });
    write(6, "*", "Solution from nag_lin_lsq_sol_qr, assuming A has full rank");
  } else {
    const rank = ref(0);
    nag_lin_lsq_sol_qr_svd(a, tau, b, x, { pivot, tol, rank, std_err });
    write(6, "(1X,A,I7)", "Solution from nag_lin_lsq_sol_qr_svd, assuming A has rank", rank);
  }
  write(6, "(3X,F7.4)", x);
  write(6, "(1X,A,F7.4)", "standard error =", std_err);
}
