import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { generator } from "../support/random.js";

/** Compiles a program, and returns a function from its standard input to its standard output. */
export function compiled(compiler: "gfortran" | "gcc", source: string) {
  const folder = mkdtempSync(join(tmpdir(), "nag-compat-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const file = join(folder, compiler === "gcc" ? "program.c" : "program.f90");
  const program = join(folder, "program");
  writeFileSync(file, source);
  execFileSync(compiler, ["-w", "-o", program, file]);
  return (input: string) => execFileSync(program, { input, encoding: "utf8", maxBuffer: 1 << 28 });
}

/** The bits of a double, as a signed decimal integer. */
export const bitsOf = (x: number) => String(new BigInt64Array(Float64Array.of(x).buffer)[0]);

/** Seeded values of every size, with ties, carries, subnormals and three-digit exponents. */
export function hardValues(): number[] {
  const random = generator(8);
  const values = [0, Infinity, Number.MAX_VALUE, Number.MIN_VALUE, 2.2250738585072014e-308, 3e-320];
  for (const power of [
    -101, -100, -99, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 15, 16, 17, 22, 99, 100,
  ]) {
    for (const digits of ["1", "2.5", "5", "9.4", "9.6", "9.99996", "9.9999999999"]) {
      values.push(Number(`${digits}e${power}`));
    }
  }
  for (let i = 0; i < 120; i++) {
    values.push(random.integer(1, 4000) / 2 ** random.integer(0, 9));
    values.push(Number(`${random.next()}`.slice(0, 19) + `e${random.integer(-6, 8)}`));
    values.push(random.next() * 2 ** random.integer(-1074, 1023));
  }
  return [NaN, ...values, ...values.map((x) => -x)];
}

/** Asserts that `ours` gives each line of `theirs`, and shows the first few cases where not. */
export function expectLines<T>(theirs: string, cases: T[], ours: (item: T) => string) {
  const lines = theirs.split(/(?<=\n)/);
  expect(lines.length).toBe(cases.length);
  const wrong = cases
    .map((item, i) => ({ item, theirs: lines[i], ours: ours(item) }))
    .filter((row) => row.theirs !== row.ours);
  expect(wrong.slice(0, 3), `${wrong.length} differ`).toEqual([]);
}
