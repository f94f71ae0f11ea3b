import * as nag from "nag-compat";
import {
  NagError,
  NagFailure,
  nag_error,
  nag_set_error,
  ref,
  x04aaf,
  x04abf,
  x06aaf,
} from "nag-compat";
import { describe, expect, test, vi } from "vitest";
import { cCall } from "../../internal/calling/c.js";
import { fl90Call } from "../../internal/calling/fl90.js";
import { fortranCall } from "../../internal/calling/fortran.js";
import { doubles } from "../../internal/kernels/memory.js";
import { captured } from "../support/output.js";

const entry = { meaning: "It went wrong.", remedy: "" };

/** What `body` prints on the error unit, and the code with which it halts, if it does. */
function observe(body: () => void) {
  let halted: number | undefined;
  const text = captured(0, () => {
    try {
      body();
    } catch (thrown) {
      if (!(thrown instanceof NagFailure)) throw thrown;
      halted = thrown.code;
    }
  });
  return { text, halted };
}

describe("IFAIL", () => {
  const message =
    " ** On entry, num = 0. Constraint: num >= 1.\n" +
    " ** The number of threads is not positive.\n" +
    " ** ABNORMAL EXIT from NAG Library routine x06aaf: IFAIL =     1\n";

  test.each([
    [1, "", undefined],
    [-1, `${message} ** NAG soft failure - control returned\n`, undefined],
    [0, `${message} ** NAG hard failure - execution terminated\n`, 1],
  ])("%i on entry", (mode, text, halted) => {
    const ifail = ref(mode);
    expect(observe(() => x06aaf(0, ifail))).toEqual({ text, halted });
    expect(ifail.value).toBe(1);
  });

  test("does not soften a mistake that the original cannot see", () => {
    const ifail = ref(1);
    expect(() => x06aaf(1.5, ifail)).toThrow(
      new TypeError("x06aaf: num is 1.5, but an integer is needed"),
    );
    expect(ifail.value).toBe(1);
    expect(() => x06aaf(1, 0 as never)).toThrow(/x06aaf: ifail is 0, but a Ref/);
  });

  test("messages follow x04aaf, and a negative unit silences them", () => {
    const unit = ref(-5);
    x04aaf(0, unit);
    expect(unit.value).toBe(0);
    x04aaf(1, 7);
    expect(captured(7, () => x06aaf(0, ref(-1)))).toContain("ABNORMAL EXIT");
    x04aaf(1, -1);
    expect(captured(6, () => expect(observe(() => x06aaf(0, ref(-1))).text).toBe(""))).toBe("");
    x04aaf(1, ref(0));
    x04abf(0, unit);
    expect(unit.value).toBe(6);
  });
});

describe("NagError", () => {
  const failing = (fail: NagError | null) =>
    cCall({ routine: "x99xxc", codes: { NE_BAD_PARAM: entry } }, fail, (call) => {
      throw call.error("NE_BAD_PARAM");
    });
  const printed = "x99xxc: NE_BAD_PARAM:\n  It went wrong.\n";

  test("is silent after INIT_FAIL, prints after SET_FAIL, and halts when absent", () => {
    const fail = new NagError();
    nag.SET_FAIL(fail);
    expect(observe(() => failing(fail))).toEqual({ text: printed, halted: undefined });
    nag.INIT_FAIL(fail);
    expect(fail.code).toBe(nag.NE_NOERROR);
    expect(observe(() => failing(fail))).toEqual({ text: "", halted: undefined });
    expect(fail.code).toBe(70);
    expect(observe(() => failing(nag.NAGERR_DEFAULT))).toEqual({ text: printed, halted: 70 });
  });

  test("calls its handler", () => {
    const fail = Object.assign(new NagError(), { handler: vi.fn() });
    failing(fail);
    expect(fail.handler).toHaveBeenCalledExactlyOnceWith(fail.message, 70, "x99xxc");
  });
});

describe("nag_error", () => {
  const table = { routine: "nag_any", codes: { 101: entry, 201: entry } };
  const leave = (code: 101 | 201, error?: nag_error) =>
    observe(() =>
      fl90Call(table, { error }, [], (call) => {
        throw call.error(code);
      }),
    );

  test("by default a warning prints and returns, and a failure halts", () => {
    expect(leave(101)).toEqual({
      text: expect.stringMatching(/Warning[^]*Execution continued/),
      halted: undefined,
    });
    expect(leave(201)).toEqual({
      text: expect.stringMatching(/Failure[^]*Execution halted/),
      halted: 201,
    });
  });

  test("follows its levels, and must have been set", () => {
    const error = new nag_error();
    expect(leave(101, error).halted).toBe(301);
    nag_set_error(error, { halt_level: 1, print_level: 2 });
    expect(leave(101, error)).toEqual({ text: "", halted: 101 });
    expect(error).toMatchObject({ level: 1, code: 101, msg: ["It went wrong."] });
  });

  test("an unknown keyword is a TypeError", () => {
    expect(() => nag_set_error(new nag_error(), { halt: 4 } as never)).toThrow(
      /halt is not a keyword/,
    );
  });
});

test("running out of memory gives each convention's own code", () => {
  const [ifail, fail, table] = [ref(1), new NagError(), { routine: "any", codes: {} }];
  const greedy = () => void doubles(1e9);
  fortranCall(table, ifail, greedy);
  cCall(table, fail, greedy);
  const { halted } = observe(() => fl90Call(table, {}, [], greedy));
  expect([ifail.value, fail.code, halted]).toEqual([-999, nag.NE_ALLOC_FAIL, 320]);
});

test("machine constants", () => {
  expect([nag.x02ajf(), nag.x02ajc(), nag.x02bbf()]).toEqual([2 ** -53, 2 ** -53, 2 ** 31 - 1]);
  expect([nag.x02alf(), nag.x02amf()]).toEqual([Number.MAX_VALUE, 2.225073858507202e-308]);
});
