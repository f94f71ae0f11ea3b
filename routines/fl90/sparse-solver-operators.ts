/** The matrix and the preconditioner of `nag_sparse_gen_lin_sol`, stored or given as callbacks. */
import type { Call } from "../../internal/calling/call.js";
import { ComplexArray } from "../../internal/calling/complex-array.js";
import type { LinearSystem, Operator } from "../../internal/krylov/drive.js";
import { storedSystem } from "../../internal/krylov/stored-system.js";
import { addressOf } from "../../internal/kernels/memory.js";
import { conjugate, type Width } from "../../internal/sparse/arithmetic.js";
import { CompressedRows } from "../../internal/sparse/compressed-rows.js";
import type { Elements } from "./dense-arguments.js";
import { integersIn, partsIn } from "./sparse-arguments.js";
import type {
  nag_sparse_mat_vec,
  nag_sparse_psolve,
  SolverKeywords,
} from "./sparse-solver-options.js";
import { forbid } from "./sparse-solver-settings.js";
import { storedMatrix, storedPreconditioner, widthOf, type Sparse } from "./sparse-types.js";

/** The type and the length of the vectors. */
interface Domain {
  readonly width: Width;
  readonly n: number;
}

function elementsOver(width: Width, parts: Float64Array): Elements {
  return width === 1 ? parts : new ComplexArray(parts);
}

/** The two arrays that are passed on to a callback. */
function communication(
  call: Call,
  width: Width,
  options: SolverKeywords,
  kind: "mat" | "prec",
): [Int32Array | undefined, Elements | undefined] {
  const [indexName, valueName] = [`i_${kind}_comm`, `a_${kind}_comm`] as const;
  const { [indexName]: indices, [valueName]: values } = options;
  return [
    indices === undefined ? undefined : integersIn(call, indexName, indices),
    values === undefined ? undefined : elementsOver(width, partsIn(call, width, valueName, values)),
  ];
}

function checkOrder(call: Call, name: string, order: number, n: number): void {
  if (order !== n) throw call.error(303, `${name} has order ${order}, but b has shape (${n}).`);
}

function callbackSystem(
  call: Call,
  { width, n }: Domain,
  mat_vec: nag_sparse_mat_vec<Elements>,
  options: SolverKeywords,
): LinearSystem {
  const passed = communication(call, width, options, "mat");
  const operand = new Float64Array(width * n);
  const u = elementsOver(width, operand);
  // The adjoint's product is the conjugate of the transpose's product with the conjugate.
  const product =
    (trans: boolean): Operator =>
    (x, y) => {
      operand.set(x);
      if (trans) conjugate(width, operand);
      y.set(partsIn(call, width, "the result of mat_vec", mat_vec(trans, u, ...passed), n));
      if (trans) conjugate(width, y);
    };
  return { width, resident: true, multiply: product(false), adjoint: product(true) };
}

/** The products with A. A callback sees only copies of the solver's vectors. */
export function systemOf(
  call: Call,
  domain: Domain,
  a: unknown,
  options: SolverKeywords,
): LinearSystem {
  if (typeof a === "function") {
    return callbackSystem(call, domain, a as nag_sparse_mat_vec<Elements>, options);
  }
  widthOf(call, "a", a, domain.width);
  const matrix = storedMatrix(call, a as Sparse);
  checkOrder(call, "a", matrix.n, domain.n);
  forbid(call, options, ["i_mat_comm", "a_mat_comm"], "with a stored matrix");
  return storedSystem(CompressedRows.from(matrix));
}

function callbackSolve(call: Call, { width, n }: Domain, options: SolverKeywords): Operator {
  const psolve = options.psolve as nag_sparse_psolve<Elements>;
  call.functions({ psolve });
  forbid(call, options, ["p"], "with psolve");
  const passed = communication(call, width, options, "prec");
  const [operand, solution] = [new Float64Array(width * n), new Float64Array(width * n)];
  const [r, z] = [elementsOver(width, operand), elementsOver(width, solution)];
  return (x, y) => {
    operand.set(x);
    psolve(false, r, z, ...passed);
    y.set(solution);
  };
}

/** The solve with M, if there is one. */
export function preconditionerOf(
  call: Call,
  domain: Domain,
  options: SolverKeywords,
): Operator | undefined {
  if (options.psolve !== undefined) return callbackSolve(call, domain, options);
  forbid(call, options, ["i_prec_comm", "a_prec_comm"], "without psolve");
  if (options.p === undefined) return undefined;
  const preconditioner = storedPreconditioner(call, options.p, domain.width);
  checkOrder(call, "p", preconditioner.n, domain.n);
  const solve = preconditioner.load();
  return (x, y) => solve(addressOf(x), addressOf(y));
}
