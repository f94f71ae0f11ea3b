/** A general sparse system by reverse communication, preconditioned by a few Jacobi sweeps. */
import { f11bdf, f11bef, f11bff, f11dkf, f11xaf, ref } from "nag-compat";
import { read, write } from "nag-compat/port";

export function main(): void {
  write(6, "*", "F11DKF Example Program Results");
  read(5);
  const [n] = read(5, "integer");
  const [nnz] = read(5, "integer");
  const [method] = read(5, "character");
  const [precon, norm, weight, iterm] = read(5, "character", "character", "character", "integer");
  const [m, tol, maxitn] = read(5, "integer", "real", "integer");
  const [monit] = read(5, "integer");
  const [niter] = read(5, "integer");
  const a = new Float64Array(nnz);
  const irow = new Int32Array(nnz);
  const icol = new Int32Array(nnz);
  for (let i = 0; i < nnz; i++) [a[i], irow[i], icol[i]] = read(5, "real", "integer", "integer");
  const [b, x, diag, wgt] = Array.from({ length: 4 }, () => new Float64Array(n));
  read(5, b);
  read(5, x);

  // ANORM = 0 has the solver estimate the norm of the matrix.
  const lwork = 200;
  const work = new Float64Array(lwork);
  const lwreq = ref(0);
  // prettier-ignore
  f11bdf(method, precon, norm, weight, iterm, n, m, tol, maxitn, 0, 0, monit, lwreq, work, lwork, ref(0));

  const [itn, stplhs, stprhs, anorm, sigmax] = Array.from({ length: 5 }, () => ref(0));
  const irevcm = ref(0);
  const ifail = ref(1);
  let init = "I";
  do {
    // X and B carry each request and its answer; at the end they hold the solution and residual.
    f11bef(irevcm, x, b, wgt, work, lwreq.value, ifail);
    const ifail1 = ref(-1);
    if (irevcm.value === -1) {
      f11xaf("Transpose", n, nnz, a, irow, icol, "No checking", x, b, ifail1);
    } else if (irevcm.value === 1) {
      f11xaf("No transpose", n, nnz, a, irow, icol, "No checking", x, b, ifail1);
    } else if (irevcm.value === 2) {
      // The solver keeps nothing beyond element LWREQ, so the rest of WORK can be lent.
      const spare = work.subarray(lwreq.value);
      // prettier-ignore
      f11dkf("Non symmetric", "N", init, niter, n, nnz, a, irow, icol, "Check", x, b, diag, spare, ifail1);
      init = "N";
    } else if (irevcm.value === 3) {
      f11bff(itn, stplhs, stprhs, anorm, sigmax, work, lwreq.value, ifail1);
      write(
        6,
        "(/1X,A,I4/1X,A,1P,E14.4)",
        "Monitoring at iteration no.",
        itn,
        "residual norm: ",
        stplhs,
      );
    }
    if (irevcm.value !== 4 && ifail1.value !== 0) irevcm.value = 6;
  } while (irevcm.value !== 4);
  if (ifail.value !== 0) {
    write(6, "(/1X,A,I5)", " ** F11BEF returned with IFAIL = ", ifail);
    return;
  }

  f11bff(itn, stplhs, stprhs, anorm, sigmax, work, lwreq.value, ref(0));
  write(6, "(/1X,A)", "Final Results");
  write(6, "(1X,A,T43,I4)", "Number of iterations for convergence:", itn);
  const figure = "(1X,A,T43,1P,E14.4)";
  write(6, figure, "Residual norm:", stplhs);
  write(6, figure, "Right-hand side of termination criterion:", stprhs);
  write(6, figure, "1-norm of matrix A:", anorm);
  write(6, "(/4X,A,3X,A)", "Solution vector", "Residual vector");
  for (let i = 0; i < n; i++) write(6, "(1X,1P,E16.4,1X,E16.4)", x[i], b[i]);
}
