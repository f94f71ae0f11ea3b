/** Rank-deficient least squares with bounds and three general constraints, on the default options. */
import { E04_DEFAULT, e04ncc, NAGCOMM_NULL, NagError, ref } from "nag-compat";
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

  printf("e04ncc Example Program Results.\n");
  printf("\nExample 1: default options\n");
  for (let heading = 0; heading < 3; ++heading) scanf(" %*[^\n]");
  const sizes = [ref(0), ref(0), ref(0)];
  scanf("%ld%ld%ld%*[^\n]", ...sizes);
  const [m, n, nclin] = sizes.map((size) => size.value);

  // Matrices are stored by rows, as in C.
  const [tda, tdh] = [n, n];
  const h = readList(m * tdh);
  const b = readList(m);
  const a = nclin > 0 ? readList(nclin * tda) : null;
  const bl = readList(n + nclin);
  const bu = readList(n + nclin);
  const x = readList(n);

  const kx = new Int32Array(n);
  const objf = ref(0);
  e04ncc(
    m,
    n,
    nclin,
    a,
    tda,
    bl,
    bu,
    null,
    b,
    h,
    tdh,
    kx,
    x,
    objf,
    E04_DEFAULT,
    NAGCOMM_NULL,
    fail,
  );
}
