import { Matrix, ref } from "nag-compat";
import { quietError, type Specimen } from "../support/specimen.js";

const square = () => new Matrix(2, 2, Float64Array.of(1, 2, 3, 4));
const errors: Specimen["errors"] = {
  301: ({ options }) => (options.format = "(F7)"),
  303: ({ options }) => (options.row_labels = ["only one"]),
};

export default [
  {
    routine: "x04caf",
    args: () => ({
      matrix: "L",
      diag: "N",
      m: 2,
      n: 2,
      a: square().data,
      lda: 2,
      title: "A",
      ifail: ref(1),
    }),
    propagates: true,
    errors: { 1: { matrix: "X" }, 2: { diag: " " }, 3: { lda: 1 } },
  },
  {
    routine: "nag_write_gen_mat",
    args: () => ({
      a: square(),
      options: { title: "A", rec_len: 60, indent: 2, unit: 6, error: quietError() },
    }),
    propagates: true,
    errors,
  },
  {
    routine: "nag_write_tri_mat",
    args: () => ({
      uplo: "U",
      a: square(),
      options: { diag: "U", format: "(F7.2)", error: quietError() },
    }),
    propagates: true,
    errors: { ...errors, 302: { a: new Matrix(3, 2) } },
  },
] satisfies Specimen[];
