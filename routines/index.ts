/** The `nag-compat` import: every serial routine, and the types and constants that they use. */
export type {
  ComplexInput,
  IntegerInput,
  Option,
  RealInput,
} from "../internal/calling/arguments.js";
export {
  INIT_FAIL,
  NAGERR_DEFAULT,
  Nag_FALSE,
  Nag_TRUE,
  NagError,
  SET_FAIL,
} from "../internal/calling/c.js";
export * from "../internal/calling/c-codes.js";
export { ComplexArray, type Complex } from "../internal/calling/complex-array.js";
export { NagFailure } from "../internal/calling/errors.js";
export { nag_error } from "../internal/calling/fl90.js";
export { Matrix } from "../internal/calling/matrix.js";
export { ref, type Ref } from "../internal/calling/ref.js";
export { setUnit, type UnitWriter } from "../internal/calling/units.js";

export * from "./e02/index.js";
export * from "./e04/index.js";
export * from "./f01/index.js";
export * from "./f04/index.js";
export * from "./f07/index.js";
export * from "./f08/index.js";
export * from "./f11/index.js";
export * from "./fl90/index.js";
export * from "./toolbox/index.js";
export * from "./x02/index.js";
export * from "./x04/index.js";
export * from "./x06/index.js";
