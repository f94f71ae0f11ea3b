/** A general sparse system by the Toolbox's reverse communication, with an incomplete LU. */
import { f11bd, f11be, f11bf, f11da, f11db, f11xa } from "nag-compat";
import { printf } from "nag-compat/port";

function printVectors(u: Float64Array, v: Float64Array): void {
  printf("\n  Solution Vector  Residual Vector\n");
  for (let i = 0; i < u.length; i++) printf("%+16.4e %+16.4e\n", u[i], v[i]);
}

export function main(): void {
  const n = 8;
  const nz = 24;
  // The arrays leave room for the factor after the entries of A.
  const la = 3 * nz;
  const [values, rows, cols] = [new Float64Array(la), new Int32Array(la), new Int32Array(la)];
  values.set([2, -1, 1, 4, -3, 2, -7, 2, 3, -4, 5, 5, -1, 8, -3, -6, 5, 2, -5, -1, 6, -1, 2, 3]);
  rows.set([1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 4, 5, 5, 5, 6, 6, 6, 7, 7, 7, 8, 8, 8]);
  cols.set([1, 4, 8, 1, 2, 5, 3, 6, 1, 3, 4, 7, 2, 5, 7, 1, 3, 6, 3, 5, 7, 2, 6, 8]);
  let u = new Float64Array(n);
  let v = Float64Array.of(6, 8, -9, 46, 17, 21, 22, 34);

  // No input is modified, so one array can stand for both pivot orders.
  const order = new Int32Array(n);
  // prettier-ignore
  const [a, irow, icol, ipivp, ipivq, istr, idiag] = f11da(nz, values, rows, cols, 0, 0, "N", order, order);
  let [, work] = f11bd("BICGSTAB", "P", n, 1, 1e-8, 20, 0, 0, 1, 6000, "norm_p", "1");

  let irevcm = 0;
  let ifail: number;
  while (irevcm !== 4) {
    [irevcm, u, v, work] = f11be(irevcm, u, v, null, work);
    if (irevcm === -1) {
      [v] = f11xa("T", a, irow, icol, "N", u, "nz", nz);
    } else if (irevcm === 1) {
      [v] = f11xa("N", a, irow, icol, "N", u, "nz", nz);
    } else if (irevcm === 2) {
      [v, ifail] = f11db("N", a, irow, icol, ipivp, ipivq, istr, idiag, "N", u);
      if (ifail !== 0) irevcm = 6;
    } else if (irevcm === 3) {
      const [itn, stplhs] = f11bf(work);
      printf("\nMonitoring at iteration number %d\n", itn);
      printf("residual norm: %14.4e\n", stplhs);
      printVectors(u, v);
    }
  }

  const [itn, stplhs, stprhs, anorm] = f11bf(work);
  printf("\nNumber of iterations for convergence: %d\n", itn);
  printf("Residual norm: %14.4e\n", stplhs);
  printf("Right-hand side of termination criteria: %14.4e\n", stprhs);
  printf("i-norm of matrix a: %14.4e\n", anorm);
  printVectors(u, v);
}
