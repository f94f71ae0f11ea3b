/** The checks of the set-up routines. Argument i gives the code -i. */
import type { Call } from "../../internal/calling/call.js";
import { UNIT_ROUNDOFF } from "../../internal/kernels/scalar.js";
import {
  attainableTolerance,
  GENERAL_METHODS,
  NORMS,
  settingsOf,
  type Method,
  type Norm,
  type Settings,
  type SymmetricMethod,
} from "../../internal/krylov/settings.js";

const DEFAULT_SIGTOL = 0.01;

interface SetupArguments {
  readonly method: string;
  readonly precon: string;
  readonly norm: string;
  readonly weight: string;
  readonly iterm: number;
  readonly n: number;
  readonly tol: number;
  readonly maxitn: number;
  readonly anorm: number;
  readonly sigmax: number;
  readonly monit: number;
}

interface GeneralArguments extends SetupArguments {
  readonly m: number;
}

interface SymmetricArguments extends SetupArguments {
  readonly sigcmp: string;
  readonly sigtol: number;
  readonly maxits: number;
}

/** Leaves with `code` unless `m` suits a method that refers to it; returns the depth to use. */
export function checkDepth(call: Call, code: number, method: Method, n: number, m: number): number {
  if (method !== "RGMRES" && method !== "BICGSTAB") return 1;
  const most = method === "RGMRES" ? 50 : 10;
  call.reals({ m, n });
  if (m < 1 || m > Math.min(n, most))
    throw call.illegal(code, { m, n }, `0 < m <= min(n, ${most})`);
  call.integers({ m });
  return m;
}

/** Leaves with `code` unless `tol` is a number below 1. */
export function checkTolerance(call: Call, code: number, tol: number): void {
  call.reals({ tol });
  if (!(tol < 1)) throw call.illegal(code, { tol }, "tol < 1");
}

/** A norm that the caller may supply, or 0 if it is left to be estimated. */
function suppliedNorm(
  call: Call,
  code: number,
  name: string,
  value: number,
  must?: string,
): number {
  call.reals({ [name]: value });
  if (!(value < Infinity)) throw call.illegal(code, { [name]: value }, `${name} must be finite`);
  if (must && value <= 0) throw call.illegal(code, { [name]: value }, `${name} > 0 if ${must}`);
  return Math.max(value, 0);
}

/** The matrix norm of the first criterion. */
function matrixNormOf(call: Call, given: SetupArguments, norm: Norm): number {
  if (given.iterm !== 1) return 0;
  return suppliedNorm(call, -10, "anorm", given.anorm, norm === "2" ? "norm = '2'" : undefined);
}

/** NORM, WEIGHT and ITERM, the first of which gives `code`. */
function testOf(
  call: Call,
  code: number,
  given: SetupArguments,
  allowsSecond: boolean,
): Pick<Settings, "norm" | "weighted" | "criterion"> {
  const { iterm, weight, method } = given;
  const second = iterm === 2 && allowsSecond;
  const norm = call.letter(code, "norm", given.norm, NORMS);
  if (second && norm !== "2") throw call.illegal(code, { norm, iterm }, "norm = '2' if iterm = 2");
  const weighted = call.letter(code - 1, "weight", weight, ["W", "N"]) === "W";
  if (second && weighted) {
    throw call.illegal(code - 1, { weight, iterm }, "weight = 'N' if iterm = 2");
  }
  call.integers({ iterm });
  if (iterm !== 1 && !second) {
    throw call.illegal(code - 2, { iterm, method }, allowsSecond ? "iterm = 1 or 2" : "iterm = 1");
  }
  return { norm, weighted, criterion: second ? "correction" : "backward" };
}

/** MINRES has a criterion of its own, and refers to neither NORM nor WEIGHT. */
function minresTest(call: Call, { iterm, method }: SetupArguments): ReturnType<typeof testOf> {
  call.integers({ iterm });
  if (iterm !== 3) throw call.illegal(-6, { iterm, method }, "iterm = 3");
  return { norm: "2", weighted: false, criterion: "solution" };
}

/** TOL and MAXITN, which are arguments 8 and 9 in every suite. */
function limitsOf(
  call: Call,
  given: SetupArguments,
): Pick<Settings, "tolerance" | "maxIterations"> {
  const { n, tol, maxitn } = given;
  checkTolerance(call, -8, tol);
  call.reals({ n, maxitn });
  if (maxitn < 1) throw call.illegal(-9, { maxitn }, "maxitn > 0");
  return { tolerance: attainableTolerance(tol, n), maxIterations: maxitn };
}

function monitorIntervalOf(call: Call, code: number, { monit, maxitn }: SetupArguments): number {
  call.reals({ monit, maxitn });
  if (monit > maxitn) throw call.illegal(code, { monit, maxitn }, "monit <= maxitn");
  return Math.max(monit, 0);
}

export function generalSettings(call: Call, given: GeneralArguments): Settings {
  const { n, maxitn, monit } = given;
  const method = call.word(-1, "method", given.method, GENERAL_METHODS);
  const preconditioned = call.letter(-2, "precon", given.precon, ["N", "P"]) === "P";
  const test = testOf(call, -3, given, method !== "TFQMR");
  if (n < 1) throw call.illegal(-6, { n }, "n > 0");
  const depth = checkDepth(call, -7, method, n, given.m);
  const limits = limitsOf(call, given);
  const matrixNorm = matrixNormOf(call, given, test.norm);
  const must = method === "RGMRES" ? undefined : "iterm = 2 and the method is not RGMRES";
  const singularValue =
    given.iterm === 2 ? suppliedNorm(call, -11, "sigmax", given.sigmax, must) : 0;
  const monitorInterval = monitorIntervalOf(call, -12, given);
  call.integers({ n, maxitn, monit });
  const norms = { matrixNorm, singularValue };
  const shape = { method, preconditioned, order: n, depth };
  return settingsOf({ ...shape, ...test, ...limits, ...norms, monitorInterval });
}

/** `withSecond` are the methods that allow ITERM = 2. */
export function symmetricSettings(
  call: Call,
  methods: readonly SymmetricMethod[],
  given: SymmetricArguments,
  withSecond: readonly SymmetricMethod[] = ["SYMMLQ"],
): Settings {
  const { n, maxitn, monit } = given;
  const method = call.word(-1, "method", given.method, methods);
  const preconditioned = call.letter(-2, "precon", given.precon, ["N", "P"]) === "P";
  const minres = method === "MINRES";
  const ignoresSigcmp = minres || given.sigmax > 0;
  const bisects = !ignoresSigcmp && call.letter(-3, "sigcmp", given.sigcmp, ["S", "N"]) === "S";
  const test = minres
    ? minresTest(call, given)
    : testOf(call, -4, given, withSecond.includes(method));
  if (n < 1) throw call.illegal(-7, { n }, "n > 0");
  const limits = limitsOf(call, given);
  const matrixNorm = matrixNormOf(call, given, test.norm);
  call.reals({ sigmax: given.sigmax });
  const needed = bisects || given.iterm !== 1 || given.sigmax > 0;
  const singularValue = needed ? suppliedNorm(call, -11, "sigmax", given.sigmax) : 0;
  const bisection = bisects && singularValue === 0 ? bisectionOf(call, given) : undefined;
  const monitorInterval = monitorIntervalOf(call, -14, given);
  call.integers({ n, maxitn, monit });
  const norms = { matrixNorm, singularValue, ...bisection };
  const shape = { method, preconditioned, order: n };
  return settingsOf({ ...shape, ...test, ...limits, ...norms, monitorInterval });
}

function bisectionOf(
  call: Call,
  { sigtol, maxits, maxitn }: SymmetricArguments,
): Pick<Settings, "bisections" | "bisectionTolerance"> {
  call.reals({ sigtol, maxits, maxitn });
  if (!(sigtol < 1)) throw call.illegal(-12, { sigtol }, "sigtol < 1");
  if (maxits < 1 || maxits > maxitn) {
    throw call.illegal(-13, { maxits, maxitn }, "1 <= maxits <= maxitn");
  }
  call.integers({ maxits });
  const bisectionTolerance = sigtol > 0 ? Math.max(sigtol, UNIT_ROUNDOFF) : DEFAULT_SIGTOL;
  return { bisections: maxits, bisectionTolerance };
}
