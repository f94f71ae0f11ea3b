/** A complex sparse system by the Toolbox's black box: CGS with no preconditioner. */
import { ComplexArray, f11ds } from "nag-compat";
import { printf } from "nag-compat/port";

export function main(): void {
  printf("f11ds example results\n\n");
  const n = 5;
  // Real part, imaginary part, row and column.
  // prettier-ignore
  const entries = [
    [ 2,  3, 1, 1], [ 1, -1, 1, 2], [-1,  0, 1, 4],
    [ 0,  2, 2, 2], [-2,  1, 2, 3], [ 1,  0, 2, 5],
    [ 0, -1, 3, 1], [ 5,  4, 3, 3], [ 3, -1, 3, 4], [ 1,  0, 3, 5],
    [-2,  2, 4, 1], [-3,  1, 4, 4], [ 0,  3, 4, 5],
    [ 4, -2, 5, 2], [-2,  0, 5, 3], [-6,  1, 5, 5],
  ];
  const a = new ComplexArray(entries.flatMap(([re, im]) => [re, im]));
  const irow = entries.map((entry) => entry[2]);
  const icol = entries.map((entry) => entry[3]);
  const b = new ComplexArray([-3, 3, -11, 5, 23, 48, -41, 2, -28, -31]);

  const [omega, m, tol, maxitn] = [1.05, 1, 1e-10, 1000];
  const guess = new ComplexArray(n);
  const [x, rnorm, itn] = f11ds("CGS", "N", a, irow, icol, omega, b, m, tol, maxitn, guess);

  printf("Converged in %d iterations\n", itn);
  printf("Final residual norm = %16.4e\n\n", rnorm);
  printf("Solution\n");
  for (let i = 0; i < n; i++) {
    const { re, im } = x.get(i);
    printf("%9.4f %s %.4fi\n", re, im < 0 ? "-" : "+", Math.abs(im));
  }
}
