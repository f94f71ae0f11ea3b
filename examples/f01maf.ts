/** Laplace's equation on a square with 1 on its edges, by incomplete Cholesky and CG. */
import { f01maf, f04maf, ref, x04abf } from "nag-compat";
import { write } from "nag-compat/port";

export function main(): void {
  const [side, licn, lirn] = [4, 90, 50];
  const n = side * side;
  const a = new Float64Array(licn);
  const irn = new Int32Array(lirn);
  const icn = new Int32Array(licn);
  const b = new Float64Array(n);
  const wkeep = new Float64Array(3 * n);
  const work = new Float64Array(3 * n);
  const ikeep = new Int32Array(2 * n);
  const iwork = new Int32Array(6 * n);
  const inform = new Int32Array(4);
  write(6, "*", "F01MAF Example Program Results");
  x04abf(1, 6);

  // Each point is the mean of its four neighbours; those on the boundary go to the right side.
  let nz = 0;
  const enter = (row: number, col: number, value: number): void => {
    [a[nz], irn[nz], icn[nz]] = [value, row, col];
    nz++;
  };
  for (let i = 1; i <= side; i++) {
    for (let j = 1; j <= side; j++) {
      const point = (i - 1) * side + j;
      enter(point, point, 1);
      if (j < side) enter(point, point + 1, -0.25);
      if (i < side) enter(point, point + side, -0.25);
      if (i === 1 || i === side) b[point - 1] += 0.25;
      if (j === 1 || j === side) b[point - 1] += 0.25;
    }
  }

  // An ifail of 111 prints errors and warnings, and returns.
  const [droptl, densw, ifail] = [ref(0.1), ref(0.8), ref(111)];
  const abort = [true, true, true];
  f01maf(n, nz, a, licn, irn, lirn, icn, droptl, densw, wkeep, ikeep, iwork, abort, inform, ifail);
  write(6, "*");
  if (ifail.value !== 0) {
    write(6, "(1X,A,I4)", "F01MAF failed with IFAIL =", ifail);
    return;
  }
  write(6, "(1X,A,I4)", "No. of elements of A ( and ICN ) used is ", inform[0]);
  write(6, "(1X,A,I4)", "No. of elements of IRN used is           ", inform[1]);
  write(6, "*");

  const acc = Float64Array.of(0.0001, 0);
  const noits = Int32Array.of(50, 0);
  ifail.value = 111;
  f04maf(n, nz, a, licn, irn, lirn, icn, b, acc, noits, wkeep, work, ikeep, inform, ifail);
  if (ifail.value !== 0) {
    write(6, "(1X,A,I4)", "F04MAF failed with IFAIL =", ifail);
    return;
  }
  write(6, "(1X,A,I4)", " Number of iterations = ", noits[1]);
  write(6, "(1X,A,E12.3)", " Norm of residual     = ", acc[1]);
  write(6, "*");
  write(6, "*", " Solution vector");
  write(6, "(1X,4E15.5)", b);
}
