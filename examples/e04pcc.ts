/** Solves a rank-deficient least-squares problem with bounds on the variables. */
import {
  INIT_FAIL,
  Nag_NotRegularized,
  nag_opt_bnd_lin_lsq,
  NagError,
  NE_NOERROR,
  ref,
} from "nag-compat";
import { at, printf, scanf } from "nag-compat/port";

const skipLine = (): number => scanf("%*[^\n] ");

function readVector(length: number): Float64Array {
  const vector = new Float64Array(length);
  for (let i = 0; i < length; i++) scanf("%lf", at(vector, i));
  skipLine();
  return vector;
}

function printVector(title: string, vector: Float64Array): void {
  printf("%s\n", title);
  for (const value of vector) printf("%9.4f", value);
  printf("\n\n");
}

export function main(): void {
  const fail = new NagError();
  INIT_FAIL(fail);
  printf("nag_opt_bnd_lin_lsq (e04pcc) Example Program Results\n\n");
  skipLine();
  const [rows, columns] = [ref(0), ref(0)];
  scanf("%ld%ld%*[^\n]", rows, columns);
  const [m, n] = [rows.value, columns.value];

  // The matrix is read by rows, and stored by columns.
  const pda = m;
  const a = new Float64Array(pda * n);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) scanf("%lf", at(a, j * pda + i));
  }
  skipLine();
  const b = readVector(m);
  const bl = readVector(n);
  const bu = readVector(n);

  const [itype, tol] = [Nag_NotRegularized, 0] as const;
  const x = new Float64Array(n);
  const w = new Float64Array(n);
  const indx = new Int32Array(n);
  const [rnorm, nfree] = [ref(0), ref(0)];
  nag_opt_bnd_lin_lsq(itype, m, n, a, pda, b, bl, bu, tol, x, rnorm, nfree, w, indx, fail);
  if (fail.code !== NE_NOERROR) {
    printf("Error from nag_opt_bnd_lin_lsq (e04pcc).\n%s\n", fail.message);
    return;
  }

  printVector("Solution vector", x);
  printVector("Dual Solution", w);
  printf("Residual %9.4f\n", rnorm.value);
}
