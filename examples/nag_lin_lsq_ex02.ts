/** Least squares by pivoted QR, first assuming full rank and then the rank that R suggests. */
import {
  Matrix,
  nag_lin_lsq_sol_qr,
  nag_qr_fac,
  nag_qr_orth,
  nag_write_gen_mat,
  nag_write_tri_mat,
  ref,
} from "nag-compat";
import { byRows, read, write } from "nag-compat/port";

export function main(): void {
  write(6, "*", "Example Program Results for nag_lin_lsq_ex02");
  read(5);
  const [m, n] = read(5, "integer", "integer");
  const ns = Math.min(m, n);
  const a = new Matrix(m, n);
  const b = new Float64Array(m);
  const x = new Float64Array(n);
  read(5, byRows(a));
  read(5, b);

  // Zeros in pivot leave every column free to move.
  const pivot = new Int32Array(n);
  const tau = new Float64Array(ns);
  const rcond = ref(0);
  nag_qr_fac(a, tau, { pivot, rcond });
  write(6, "*");
  nag_write_tri_mat("upper", a.section(1, n, 1, n), { format: "(1X,F7.4)", title: "Matrix R" });
  write(6, "(1X,A,ES11.2)", "Estimated condition number =", 1 / rcond.value);

  const q = new Matrix(m, ns);
  nag_qr_orth(a, tau, { q });
  write(6, "*");
  nag_write_gen_mat(q, { format: "(1X,F7.4)", title: "Leading columns of Q" });

  const std_err = ref(0);
  const report = (assumption: string): void => {
    write(6, "*");
    write(6, "*", `Solution assuming that A has ${assumption}`);
    write(6, "(3X,F7.4)", x);
    write(6, "(1X,A,F7.4)", "standard error =", std_err);
  };

  // The solver overwrites its right-hand side, so the first call gets a copy.
  nag_lin_lsq_sol_qr(a, tau, b.slice(), x, { pivot, std_err });
  report("full rank");
  nag_lin_lsq_sol_qr(a, tau, b, x, { pivot, rank: 4, std_err });
  report("rank 4");
}
