import { ComplexArray, Matrix, nag_lin_lsq_sol, nag_qr_fac, ref } from "nag-compat";
import { generator } from "../support/random.js";
import { quietError, type NamedArguments, type Specimen } from "../support/specimen.js";

const [M, N] = [4, 3];
const withKeywords = (keywords: object) => (args: NamedArguments) => {
  Object.assign(args.options, keywords);
};

/** The specimens for real data and one right-hand side, or for complex data and two. */
function specimens(complex: boolean): Specimen[] {
  const vector = (length: number, seed = 1) => {
    const parts = generator(seed).uniform(complex ? 2 * length : length);
    return complex ? new ComplexArray(parts) : parts;
  };
  const matrix = (rows: number, cols: number, seed = 2) =>
    new Matrix(rows, cols, vector(rows * cols, seed));
  const factored = () => {
    const [a, tau, pivot] = [matrix(M, N), vector(N), new Int32Array(N)];
    nag_qr_fac(a, tau, { pivot });
    return { a, tau, pivot };
  };
  const sides = (length: number) => (complex ? matrix(length, 2, 3) : vector(length, 3));
  const solved = () => ({ std_err: complex ? new Float64Array(2) : ref(0), error: quietError() });
  const truncated = () => ({ solution: complex ? "B" : "M", tol: 0.4, rank: ref(0), ...solved() });
  const decomposed = () => ({ sigma: new Float64Array(N), u: matrix(M, M), ...truncated() });
  const bySvd = {
    outputs: ["x", "std_err", "sigma", "u"],
    inouts: ["a", "b"],
    errors: { 301: withKeywords({ tol: 1.5 }), 303: { x: sides(M) } },
  };
  return [
    {
      routine: "nag_lin_lsq_sol",
      args: () => ({ a: matrix(M, N), b: sides(M), x: sides(N), options: decomposed() }),
      ...bySvd,
    },
    {
      routine: "nag_lin_lsq_sol_qr_svd",
      args: () => {
        const { a, tau, pivot } = factored();
        return { a, tau, b: sides(M), x: sides(N), options: { pivot, ...decomposed() } };
      },
      ...bySvd,
    },
    {
      routine: "nag_lin_lsq_sol_svd",
      args: () => {
        const [a, sigma, c, x] = [matrix(N, M), new Float64Array(N), sides(N), sides(M)];
        nag_lin_lsq_sol(a, c, x, { sigma });
        return { vh: a, sigma, c, x, options: truncated() };
      },
      outputs: ["x", "std_err"],
      errors: { 301: { sigma: [1, 2, 3] }, 303: { sigma: [2, 1] } },
    },
    {
      routine: "nag_lin_lsq_sol_qr",
      args: () => {
        const { a, tau, pivot } = factored();
        return { a, tau, b: sides(M), x: sides(N), options: { pivot, rank: 2, ...solved() } };
      },
      outputs: ["x", "std_err"],
      inouts: ["b"],
      errors: {
        301: withKeywords({ pivot: [1, 2, 2] }),
        303: { b: sides(N) },
        305: withKeywords({ pivot: undefined }),
      },
    },
    {
      routine: "nag_qr_fac",
      args: () => ({
        a: matrix(M, N),
        tau: vector(N),
        options: { pivot: new Int32Array(N), rcond: ref(0), q: matrix(M, M), error: quietError() },
      }),
      outputs: ["tau", "q"],
      inouts: ["a", "pivot"],
      errors: { 301: { a: new Matrix(M, N, spoiled(vector(M * N))) }, 303: { tau: vector(M) } },
    },
    {
      routine: "nag_qr_orth",
      args: () => {
        const { a, tau } = factored();
        const product = complex
          ? { side: "R", trans: "C", c_mat: matrix(2, M) }
          : { side: "L", trans: "T", c_vec: vector(M) };
        return { a, tau, options: { q: matrix(M, N), ...product, error: quietError() } };
      },
      outputs: ["q"],
      inouts: ["c_mat", "c_vec"],
      errors: {
        101: withKeywords({ q_on_a: true }),
        102: { options: { error: quietError() } },
        301: withKeywords({ trans: complex ? "T" : "C" }),
        303: withKeywords({ q: matrix(M, N - 1) }),
        304: withKeywords({ c_mat: matrix(M, M), c_vec: vector(M) }),
      },
    },
  ];
}

function spoiled(array: Float64Array | ComplexArray) {
  (array instanceof ComplexArray ? array.data : array)[1] = NaN;
  return array;
}

export default [...specimens(false), ...specimens(true)];
