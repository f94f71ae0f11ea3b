/** What f11xaf, f11xef and f11xnf share. */
import type { Call } from "../../internal/calling/call.js";
import { resident } from "../../internal/kernels/memory.js";
import { multiplyCoordinates } from "../../internal/sparse/coordinate-product.js";
import type { Storage } from "../../internal/sparse/coordinates.js";
import {
  checkIndices,
  checkSizes,
  matrixIn,
  valuesIn,
  valuesOut,
  type MatrixArguments,
} from "./matrix-arguments.js";
import { BAD_INDICES, BAD_OPTION, BAD_SIZE } from "./matrix-errors.js";

export const PRODUCT_CODES = { 1: BAD_OPTION, 2: BAD_SIZE, 3: BAD_INDICES };

interface ProductArguments extends MatrixArguments {
  readonly trans: string;
  readonly check: string;
  readonly x: unknown;
  readonly y: unknown;
}

export function productCall(call: Call, storage: Storage, given: ProductArguments): void {
  const adjoint = call.letter(1, "trans", given.trans, ["N", "T"]) === "T";
  const checks = call.letter(1, "check", given.check, ["C", "N"]) === "C";
  if (checks) checkSizes(call, 2, storage, given.n, given.nnz);
  const matrix = matrixIn(call, storage, given);
  if (checks) checkIndices(call, 3, matrix);
  const x = valuesIn(call, storage.width, "x", given.x, matrix.n);
  const y = valuesOut(call, storage.width, "y", given.y, matrix.n);
  multiplyCoordinates(matrix, adjoint, given.x === given.y ? resident(x) : x, y);
}
