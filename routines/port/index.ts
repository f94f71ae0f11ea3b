/** The `nag-compat/port` import: the input and output statements of Fortran and C programs. */
export {
  compareOutput,
  type CompareOptions,
  type Difference,
} from "../../internal/text/compare.js";
export { InputError } from "../../internal/text/source.js";
export { FortranArray } from "./fortran-array.js";
export { openInput, setInput } from "./input.js";
export { at, byRows, impliedDo } from "./lists.js";
export {
  readMatrixMarket,
  type CoordinateMatrix,
  type MatrixMarketOptions,
} from "./matrix-market.js";
export { read, type InputItem } from "./read.js";
export { EOF, fprintf, fscanf, printf, scanf, sprintf, sscanf } from "./stdio.js";
export { dble, format, write, type OutputItem } from "./write.js";
