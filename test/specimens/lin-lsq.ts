import { ComplexArray, Matrix, nag_qr_fac, ref } from "nag-compat";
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
  return [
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
