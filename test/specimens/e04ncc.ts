import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as nag from "nag-compat";
import { setInput } from "nag-compat/port";
import { vi } from "vitest";
import { quietOptions } from "../support/qp.js";
import type { NamedArguments, Specimen } from "../support/specimen.js";

const setting = (settings: NamedArguments) => (args: NamedArguments) =>
  void Object.assign(args.options, settings);

/** A file that opens but whose `operation` then fails. It is unlinked at once. */
function faultyFile(operation: "appendFileSync" | "closeSync") {
  const [name, close] = [join(tmpdir(), `nag-compat-${process.pid}.txt`), fs.closeSync];
  const spy = vi.spyOn(fs, operation).mockImplementation((file) => {
    spy.mockRestore();
    if (operation === "closeSync") close(file as number);
    fs.rmSync(name);
    throw new Error("the disk has failed");
  });
  return name;
}

const solver: Specimen = {
  routine: "e04ncc",
  args: () => ({
    m: 3,
    n: 2,
    nclin: 1,
    a: Float64Array.of(1, 1),
    tda: 2,
    bl: Float64Array.of(0, 0, 1),
    bu: Float64Array.of(5, 5, 2),
    cvec: Float64Array.of(1, -1),
    b: Float64Array.of(5, 3, 4),
    h: Float64Array.of(1, 2, 1, 3, 2, 1),
    tdh: 2,
    kx: new Int32Array(2),
    x: Float64Array.of(3, 3),
    objf: nag.ref(0),
    options: quietOptions({ prob: nag.Nag_LS2 }),
    comm: new nag.Nag_Comm(),
    fail: new nag.NagError(),
  }),
  outputs: ["kx"],
  inouts: ["b", "h", "x"],
  errors: {
    NE_INT_ARG_LT: { m: 0 },
    NE_2_INT_ARG_LT: { tdh: 1 },
    NE_ARRAY_CONS: setting({ prob: nag.Nag_LS3 }),
    NE_OPT_NOT_INIT: { options: new nag.Nag_E04_Opt() },
    NE_BAD_PARAM: setting({ start: nag.Nag_LP }),
    NE_INVALID_INT_RANGE_1: setting({ max_iter: -1 }),
    NE_INVALID_REAL_RANGE_F: setting({ ftol: 0 }),
    NE_INVALID_REAL_RANGE_FF: setting({ rank_tol: 1 }),
    NE_CVEC_NULL: { cvec: null },
    NE_B_NULL: { b: null },
    NE_H_NULL_QP: { h: null },
    NE_WARM_START: setting({ start: nag.Nag_Warm }),
    NE_BOUND: { bl: [0, 6, 1] },
    NE_BOUND_LCON: { bl: [0, 0, 3] },
    NE_STATE_VAL: setting({ start: nag.Nag_Warm, state: Int32Array.of(0, 0, 5) }),
    NW_SOLN_NOT_UNIQUE: (args) => Object.assign(args, { cvec: [1, 1] }).h.fill(0),
    NE_UNBOUNDED: (args) => Object.assign(args, { bl: [-1e20, 0, 1], bu: [5, 1e20, 2] }).h.fill(0),
    NW_NOT_FEASIBLE: { bl: [2, 2, 1] },
    NW_TOO_MANY_ITER: setting({ fmax_iter: 0 }),
    // The minimum lies at x1 = -1e12, along a row whose slope cannot be told from rounding error.
    NE_CYCLING(args) {
      const bounds = { bl: [-1e20, -1e20, -1e20], bu: [2, 1, -3] };
      const start = { x: Float64Array.of(-7, -5), kx: Int32Array.of(2, 1) };
      Object.assign(args, bounds, start, { m: 1, a: [3e-12, 3], h: Float64Array.of(1, 0) });
      setting({ prob: nag.Nag_QP3, max_iter: 1000 })(args);
    },
    NW_OVERFLOW_WARN: { a: [1e308, 1e308] },
    NE_NOT_APPEND_FILE: setting({ list: true, outfile: tmpdir() }),
    NE_WRITE_ERROR: (args) => setting({ list: true, outfile: faultyFile("appendFileSync") })(args),
    NE_NOT_CLOSE_FILE: (args) => setting({ list: true, outfile: faultyFile("closeSync") })(args),
  },
};

const reading = (text: string) => () => setInput(5, `begin e04ncc\n${text}\nend\n`);

const reader: Specimen = {
  routine: "e04xyc",
  args() {
    reading("max_iter = 7")();
    const [options, fail] = [new nag.Nag_E04_Opt(), new nag.NagError()];
    return { name: "e04ncc", opt_file: "stdin", options, print: true, outfile: "stdout", fail };
  },
  errors: {
    NE_NOT_FUN_NAME: { name: "e04pcc" },
    NE_NOT_READ_FILE: { opt_file: tmpdir() },
    NE_INVALID_BEGIN: () => setInput(5, "begin e04nnc\n"),
    NE_FIELD_UNKNOWN: reading("maxiter = 7"),
    NE_INVALID_OPTION: reading("lambda = 1"),
    NE_INVALID_OPTION_NAME: reading("optim_tol = 1e-9"),
    NE_NO_VALUE: reading("ftol ="),
    NE_INVALID_VALUE: reading("ftol = 0,5"),
    NE_INVALID_ENUM_RANGE: reading("prob = Nag_Warm"),
    NE_INVALID_TEXT_RANGE: reading(`outfile = ${"x".repeat(80)}`),
    NE_INVALID_INT_RANGE_1: reading("fmax_iter = -1"),
    NE_INVALID_REAL_RANGE_F: reading("inf_step = 0"),
    NE_INVALID_REAL_RANGE_FF: reading("crash_tol = 1.5"),
    NE_UNBALANCED_COMMENT: reading("/* never closed"),
    NE_NOT_APPEND_FILE: { outfile: tmpdir() },
    NE_WRITE_ERROR: (args) => (args.outfile = faultyFile("appendFileSync")),
    NE_NOT_CLOSE_FILE: (args) => (args.outfile = faultyFile("closeSync")),
  },
};

export default [
  solver,
  reader,
  { routine: "e04xxc", args: () => ({ options: new nag.Nag_E04_Opt() }) },
  {
    routine: "e04xzc",
    args: () => ({ options: quietOptions(), p_name: "all", fail: new nag.NagError() }),
    errors: { NE_STR_UNKNOWN: { p_name: "iter" } },
  },
] satisfies Specimen[];
