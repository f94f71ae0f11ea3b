import * as nag from "nag-compat";
import { ComplexArray, Matrix, ref } from "nag-compat";
import { dense } from "../support/krylov.js";
import { quietError, type NamedArguments, type Specimen } from "../support/specimen.js";
import { elements, emptySparse, partsOf, stored } from "../support/sparse-lin-sys.js";

// prettier-ignore
const A = [[4, 1, 0], [2, 5, 1], [0, -1, 3]];
// prettier-ignore
const HOLLOW = [[0, 1, 0], [1, 0, 0], [0, 0, 1]];
const ints = (...values: number[]) => Int32Array.from(values);

/** A change that adds keywords, or takes out those that are undefined. */
const keywords = (changes: NamedArguments) => (args: NamedArguments) => {
  Object.assign(args.options, changes);
};

function specimensOf(width: number): Specimen[] {
  const values = (...re: number[]) =>
    elements(width, width === 1 ? re : re.flatMap((part) => [part, part / 4]));
  const compressed = (routine: string, indices: () => NamedArguments): Specimen => ({
    routine,
    args: () => ({
      a: emptySparse(width),
      n: 3,
      value: values(4, 1, 5, 3),
      ...indices(),
      options: { dup: "F", error: quietError() },
    }),
    errors: { 301: { n: 0 }, 303: { value: values(1) } },
  });
  const preconditioner = (options: NamedArguments) => ({
    a: stored(A, width),
    p: emptySparse(width),
    options: { ...options, error: quietError() },
  });
  const relaxationErrors = { 201: { a: stored(HOLLOW, width) }, 301: { a: emptySparse(width) } };
  const solve = (a: unknown, options: NamedArguments) => ({
    a,
    b: values(1, 2, 3),
    x: values(1, 0, 1),
    options: {
      ...{ tol: 1e-10, max_iter: 50, num_iter: ref(0), resid_norm: ref(0), stop_rhs: ref(0) },
      ...{ ...options, error: quietError() },
    },
  });
  const product = (trans: boolean, u: Float64Array) =>
    Array.from(dense(A, width)(partsOf(u), trans));
  /** The product to eleven decimals, which no iteration can improve on. */
  const coarse = (trans: boolean, u: Float64Array) =>
    product(trans, u).map((part) => part + 1e5 - 1e5);

  return [
    compressed("nag_sparse_mat_init_coo", () => ({ row: ints(1, 3, 2, 3), col: ints(1, 1, 2, 3) })),
    compressed("nag_sparse_mat_init_csr", () => ({
      col: ints(1, 3, 2, 3),
      row_ptr: ints(1, 3, 4, 5),
    })),
    compressed("nag_sparse_mat_init_csc", () => ({
      row: ints(1, 3, 2, 3),
      col_ptr: ints(1, 3, 4, 5),
    })),
    {
      routine: "nag_sparse_mat_init_dia",
      args: () => ({
        a: emptySparse(width),
        n: 3,
        value: new Matrix(3, 2, values(4, 5, 3, 1, 1, 0)),
        diag: ints(0, 1),
        options: { error: quietError() },
      }),
      errors: { 301: { diag: [1, 1] }, 303: { diag: [0] } },
    },
    { routine: "nag_deallocate", args: () => ({ a: stored(A, width) }) },
    {
      routine: "nag_sparse_prec_init_jac",
      args: () => preconditioner({}),
      errors: relaxationErrors,
    },
    {
      routine: "nag_sparse_prec_init_ssor",
      args: () => preconditioner({ omega: 1.2 }),
      errors: relaxationErrors,
    },
    {
      routine: "nag_sparse_prec_init_ilu",
      args: () =>
        preconditioner({
          fill_level: 1,
          pivoting: "U",
          modified: true,
          row_pivot: ints(1, 2, 3),
          col_pivot: ints(1, 2, 3),
          num_mod_pivots: ref(0),
        }),
      inouts: ["row_pivot", "col_pivot"],
      errors: {
        101: { a: stored(HOLLOW, width) },
        // prettier-ignore
        201: { a: stored([[1e-200, 1e200, 0], [1e200, 1, 0], [0, 0, 1]], width) },
        301: keywords({ row_pivot: ints(1, 1, 2) }),
        303: keywords({ col_pivot: ints(1, 2) }),
        304: keywords({ drop_tol: 0.1 }),
        305: keywords({ col_pivot: undefined }),
      },
    },
    {
      routine: "nag_sparse_prec_init_ilu",
      args: () => preconditioner({ drop_tol: 0.01, row_pivot: ints(0, 0, 0) }),
      outputs: ["row_pivot"],
    },
    {
      routine: "nag_sparse_gen_lin_sol",
      args: () => {
        const { a, p } = preconditioner({});
        nag.nag_sparse_prec_init_ssor(a, p);
        const wt = Float64Array.of(1, 2, 1);
        return solve(a, {
          p,
          method: "B",
          l_order: 2,
          norm: "1",
          wt,
          a_norm_out: ref(0),
          monit: 1,
          unit: 6,
        });
      },
      inouts: ["x"],
      errors: {
        101: keywords({ restart: 2 }),
        102: keywords({ method: "T" }),
        104: keywords({ sigma: 1 }),
        201: keywords({ p: undefined, max_iter: 1 }),
        301: keywords({ norm: "2" }),
        302: { b: values() },
        303: { x: values(0, 0) },
      },
    },
    {
      routine: "nag_sparse_gen_lin_sol",
      args: () =>
        solve(product, {
          ...{ term: 2, sigma: 2, restart: 2, i_mat_comm: ints(1), a_mat_comm: values(1) },
          ...{ i_prec_comm: ints(1), a_prec_comm: values(4, 5, 3) },
          psolve: (
            _trans: boolean,
            r: ComplexArray,
            z: ComplexArray,
            _: unknown,
            d: ComplexArray,
          ) => partsOf(z).set(partsOf(r).map((part, at) => part / partsOf(d)[at - (at % width)])),
        }),
      inouts: ["x"],
      errors: {
        103: keywords({ norm: "I" }),
        105: keywords({ a_norm: 8 }),
        106: keywords({ wt: [1, 1, 1] }),
        107: (args) =>
          Object.assign(args, solve(coarse, { tol: 1e-14, method: "C" }), {
            b: values(0.1, 0.2, 0.3),
          }),
        202: { a: () => values(NaN, 0, 0) },
      },
    },
  ];
}

export default [1, 2].flatMap(specimensOf);
