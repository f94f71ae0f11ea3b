/** A quadratic program with a semidefinite Hessian, chosen through the options structure. */
import {
  e04ncc,
  e04xxc,
  e04xzc,
  Nag_E04_Opt,
  Nag_QP2,
  NAGCOMM_NULL,
  NagError,
  ref,
} from "nag-compat";
import { at, printf, scanf } from "nag-compat/port";

/** Skips a heading, then reads `count` numbers. */
function readList(count: number): Float64Array {
  const list = new Float64Array(count);
  scanf(" %*[^\n]");
  for (let i = 0; i < count; ++i) scanf("%lf", at(list, i));
  return list;
}

export function main(): void {
  const fail = new NagError();
  fail.print = true;

  printf("\nExample 2: some options are set\n");
  for (let heading = 0; heading < 2; ++heading) scanf(" %*[^\n]");
  const sizes = [ref(0), ref(0), ref(0)];
  scanf("%ld%ld%ld%*[^\n]", ...sizes);
  const [m, n, nclin] = sizes.map((size) => size.value);

  // Matrices are stored by rows, as in C.
  const [tda, tdh] = [n, n];
  const cvec = readList(n);
  const h = readList(m * tdh);
  const a = nclin > 0 ? readList(nclin * tda) : null;
  const bl = readList(n + nclin);
  const bu = readList(n + nclin);
  const x = readList(n);

  const options = new Nag_E04_Opt();
  e04xxc(options);
  options.prob = Nag_QP2;

  const kx = new Int32Array(n);
  const objf = ref(0);
  e04ncc(m, n, nclin, a, tda, bl, bu, cvec, null, h, tdh, kx, x, objf, options, NAGCOMM_NULL, fail);
  e04xzc(options, "all", fail);
}
