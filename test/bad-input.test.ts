/** Properties that every public routine has under bad input, checked on each of its specimens. */
import { describe, expect, test } from "vitest";
import { mark } from "../internal/kernels/memory.js";
import { holder, namesOf, over, shortened, snapshot, storageOf } from "./support/arguments.js";
import { library, specimens } from "./support/catalogue.js";
import { generator } from "./support/random.js";
import { outcome, type NamedArguments, type Specimen } from "./support/specimen.js";

const SENTINEL = -987654;
const MARGIN = 6;
const WORKSPACE = /^(i?work|i?w|wkeep)$/;
const STATUS = ["ifail", "info", "irevcm"];
const SIZES = /^(m|n|k|nnz|nz|nclin|mpl|la|ld[a-z]+|[pst]d[ah])$/;

/** Whether the routine takes its sizes from the shapes of its arrays. */
const sizedByShape = (args: NamedArguments) =>
  !("ifail" in args || "info" in args || "fail" in args);

/**
 * Makes the call with changed arguments, each array set between sentinels. It must end in a code or
 * in a TypeError or RangeError of the library's own, and stay within bounds.
 */
function trial(specimen: Specimen, label: string, change?: (args: NamedArguments) => void) {
  const args = specimen.args();
  change?.(args);
  const frames = namesOf(args).flatMap((name) => {
    const value = holder(args, name)[name];
    const storage = storageOf(value);
    if (!storage) return [];
    const Kind = storage instanceof Int32Array ? Int32Array : Float64Array;
    const frame = new Kind(storage.length + 2 * MARGIN).fill(SENTINEL);
    frame.set(storage, MARGIN);
    holder(args, name)[name] = over(value, frame.subarray(MARGIN, -MARGIN));
    return [{ name, frame }];
  });

  const before = snapshot(args);
  const stack = mark();
  let code: number | undefined;
  let result: unknown;
  let thrown: unknown;
  try {
    ({ code, result } = outcome(specimen, args, library));
  } catch (error) {
    thrown = error;
    const ours = error instanceof Error && /^(\w+): /.exec(error.message)?.[1];
    const refusal = error instanceof TypeError || error instanceof RangeError;
    if (!(refusal && ours && ours in library)) {
      throw new Error(`${label}: stray exception: ${String(error)}`, { cause: error });
    }
  }
  const after = snapshot(args, result);

  expect(mark(), `${label}: scratch memory is released`).toBe(stack);
  const written = [...(specimen.outputs ?? []), ...(specimen.inouts ?? [])];
  for (const { name, frame } of frames) {
    const margins = [...frame.subarray(0, MARGIN), ...frame.subarray(-MARGIN)];
    expect(margins, `${label}: around ${name}`).toEqual(margins.map(() => SENTINEL));
    if (!written.includes(name) || (thrown && !specimen.run)) {
      expect(after[name], `${label}: ${name} is left alone`).toEqual(before[name]);
    }
  }
  if (code === 0 && !specimen.propagates) {
    for (const [name, values] of Object.entries(after)) {
      if (WORKSPACE.test(name) || specimen.unchecked?.includes(name)) continue;
      const made = values.filter((v, i) => !Number.isFinite(v) && !Object.is(v, before[name]?.[i]));
      expect(made, `${label}: success, so ${name} is finite`).toEqual([]);
    }
  }
  return { code, thrown, after };
}

const labelled = specimens.map((specimen) => [specimen.routine, specimen] as const);

describe.each(labelled)("%s", (routine, specimen) => {
  const { outputs = [], inouts = [], unchecked = [] } = specimen;
  /** The names of the referenced arguments whose values pass `accepts`. */
  const select = (accepts: (value: unknown, name: string) => boolean) => {
    const args = specimen.args();
    return namesOf(args).filter(
      (name) => !unchecked.includes(name) && accepts(holder(args, name)[name], name),
    );
  };
  const arraysRead = (Kind: typeof Float64Array | typeof Int32Array) =>
    select((value, name) => {
      const storage = storageOf(value);
      return storage instanceof Kind && storage.length > 0 && !outputs.includes(name);
    });
  const stored = (args: NamedArguments, name: string) =>
    storageOf(holder(args, name)[name]) as Float64Array;
  const replacing = (name: string, make: (value: never) => unknown) => (args: NamedArguments) => {
    holder(args, name)[name] = make(holder(args, name)[name] as never);
  };
  const plain = () => {
    const args = specimen.args();
    return snapshot(args, outcome(specimen, args, library).result);
  };
  /** Runs `body`, and checks that the routine then still gives the same bits. */
  const harmless = (title: string, body: () => void) =>
    test(title, () => {
      const expected = plain();
      body();
      expect(plain()).toEqual(expected);
    });

  test("takes views at an offset, and plain arrays for what it only reads", () => {
    const expected = plain();
    expect(trial(specimen, "views").after).toEqual(expected);
    const inputs = select(
      (value, name) => ArrayBuffer.isView(value) && ![...outputs, ...inouts].includes(name),
    );
    const { after } = trial(specimen, "plain arrays", (args) => {
      for (const name of inputs) replacing(name, (value: number[]) => Array.from(value))(args);
    });
    expect(expected).toMatchObject(after);
  });

  test("ignores junk in outputs and workspace", () => {
    const expected = plain();
    for (const junk of [NaN, 2000000001, -3]) {
      const { after } = trial(specimen, `junk ${junk}`, (args) => {
        for (const name of outputs) stored(args, name)?.fill(junk);
      });
      for (const [name, values] of Object.entries(after)) {
        const untouched = (v: number) =>
          outputs.includes(name) && (Object.is(v, junk) || v === (junk | 0));
        expect(
          values.map((v, i) => (untouched(v) ? expected[name][i] : v)),
          name,
        ).toEqual(expected[name]);
      }
    }
  });

  harmless("refuses each array that is one element short", () => {
    for (const name of select((value) => Boolean(storageOf(value)?.length))) {
      const { code } = trial(specimen, `short ${name}`, replacing(name, shortened));
      if (!sizedByShape(specimen.args())) expect(code, `short ${name}`).not.toBe(0);
    }
  });

  harmless("refuses wrong types and missing arguments", () => {
    const args = specimen.args();
    for (const name of select((value) => value !== null)) {
      const value = holder(args, name)[name];
      const wrong: unknown[] = [typeof value === "string" ? 1 : "1", new Float32Array(999)];
      if (typeof value?.value === "number" && value.constructor === Object) wrong.push(value.value);
      if (name in args && name !== "options") wrong.push(undefined);
      for (const replacement of wrong) {
        const label = `${name} = ${Object.prototype.toString.call(replacement)}`;
        // A loop of the specimen's own reads these before the routine sees them.
        if (specimen.run && STATUS.includes(name)) continue;
        const { thrown } = trial(
          specimen,
          label,
          replacing(name, () => replacement),
        );
        expect(thrown, label).toBeInstanceOf(TypeError);
      }
    }
  });

  harmless("survives any value of each scalar", () => {
    for (const name of select((value) => typeof value === "number")) {
      const values = [NaN, Infinity, -Infinity, 0, -1, 1.5, 1e-310];
      for (const value of SIZES.test(name) ? [...values, 2e9, 1e15] : values) {
        const { code } = trial(
          specimen,
          `${name} = ${value}`,
          replacing(name, () => value),
        );
        const fractional = SIZES.test(name) && !Number.isInteger(value);
        if (fractional) expect(code, `${name} = ${value}`).not.toBe(0);
      }
    }
  });

  harmless("never succeeds falsely on NaN or infinity", () => {
    const random = generator(routine.length);
    for (const name of arraysRead(Float64Array)) {
      const { length } = stored(specimen.args(), name);
      for (const value of [NaN, Infinity, -Infinity]) {
        for (const at of [0, length - 1, random.integer(0, length - 1)]) {
          const label = `${name}[${at}] = ${value}`;
          const { code, after } = trial(
            specimen,
            label,
            (args) => (stored(args, name)[at] = value),
          );
          const answer = inouts.includes(name) && !WORKSPACE.test(name) && !specimen.propagates;
          if (code === 0 && answer && at === 0) expect(after[name][0], label).not.toBe(value);
        }
      }
    }
  });

  harmless("survives data scaled towards underflow and overflow", () => {
    const names = arraysRead(Float64Array);
    for (const scale of [0, 1e-320, 1e-300, 1e-160, 1e160, 1e300]) {
      for (const group of [names, ...names.map((name) => [name])]) {
        trial(specimen, `${group.join(", ")} times ${scale}`, (args) => {
          for (const name of group) stored(args, name).forEach((v, i, all) => (all[i] = v * scale));
        });
      }
    }
  });

  harmless("survives corrupted index arrays and WORK", () => {
    const random = generator(routine.length);
    const states = arraysRead(Float64Array).filter((name) => WORKSPACE.test(name));
    for (const name of [...arraysRead(Int32Array), ...states]) {
      for (const value of [0, -1, 1, 2, 3, 50, 2147483647, -2147483648]) {
        for (const check of ["C", "N", "N"]) {
          const at = random.integer(0, stored(specimen.args(), name).length - 1);
          trial(specimen, `${name}[${at}] = ${value}, check = ${check}`, (args) => {
            stored(args, name)[at] = value;
            if ("check" in args) args.check = check;
          });
        }
      }
    }
  });

  harmless("lets a callback throw, or call the library again", () => {
    const expected = plain();
    for (const name of select((value) => typeof value === "function")) {
      let calls = 0;
      const reentrant = replacing(
        name,
        (callback: (...given: unknown[]) => unknown) =>
          (...given: unknown[]) => {
            if (calls++ < 3) plain();
            return callback(...given);
          },
      );
      expect(trial(specimen, `${name} calls again`, reentrant).after).toEqual(expected);
      if (calls === 0) continue;

      const [args, stack, own] = [specimen.args(), mark(), new Error("the callback's own")];
      holder(args, name)[name] = () => {
        throw own;
      };
      expect(() => outcome(specimen, args, library)).toThrow(own);
      expect(mark()).toBe(stack);
    }
  });
});
