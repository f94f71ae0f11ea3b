/** The package as users get it: packed or cloned, installed in an empty folder, and bundled. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, createLogger } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = join(import.meta.dirname, "../..");
const scratch = mkdtempSync(join(tmpdir(), "nag-compat-"));
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
const cli = (cwd: string, ...args: string[]) =>
  run(cwd, "npx", "--no", "--", "nag-compat", ...args);

function projectWith(dependency: string) {
  const folder = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", dependency);
  return folder;
}

let tarball: string;
let project: string;
beforeAll(() => {
  const name = run(root, "npm", "pack", "--silent", "--pack-destination", scratch).trim();
  tarball = join(scratch, name);
  project = projectWith(tarball);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test("the examples pass when installed from a tarball, which brings no other package", () => {
  expect(cli(project, "check")).toContain("18 of 18");
  expect(run(project, "npm", "ls", "--all", "--parseable").trim().split("\n")).toHaveLength(2);
});

test("the examples pass when installed from a git URL", () => {
  expect(cli(projectWith(`git+${pathToFileURL(root).href}`), "check")).toContain("18 of 18");
});

test("publint and are-the-types-wrong pass", () => {
  expect(run(root, "npx", "--no", "--", "publint", "--strict", tarball)).toContain("All good");
  const { status, stdout } = spawnSync(
    "npx",
    ["--no", "--", "attw", tarball, "--profile", "esm-only"],
    { cwd: root, encoding: "utf8" },
  );
  expect(status, stdout).toBe(0);
});

test("require works, and output is neither reordered nor lost at exit", () => {
  const program = `
    const { x02ajf } = require("nag-compat");
    const { write } = require("nag-compat/port");
    for (let i = 0; i < 20000; i++) i % 2 ? console.log(String(i)) : write(6, "(I0)", i);
    write(6, "(ES9.2)", x02ajf());
    process.exit(0);`;
  writeFileSync(join(project, "program.cjs"), program);
  const lines = run(
    project,
    "sh",
    "-c",
    `"${process.execPath}" program.cjs | (sleep 1; cat)`,
  ).split("\n");
  expect(lines).toEqual([...Array.from({ length: 20000 }, (_, i) => String(i)), " 1.11E-16", ""]);
});

test("a program that used the thread pool exits by itself", () => {
  const program = `
    import { Matrix, nag_qr_fac, ref, x06aaf } from "nag-compat";
    x06aaf(3, ref(0));
    const a = new Matrix(900, 600, Float64Array.from({ length: 540000 }, (_, i) => Math.sin(i * i)));
    nag_qr_fac(a, new Float64Array(600));
    console.log("done");`;
  writeFileSync(join(project, "threads.mjs"), program);
  expect(run(project, process.execPath, "threads.mjs")).toBe("done\n");
});

test("the parallel example runs on worker threads with nothing more installed", () => {
  const program = "node_modules/nag-compat/dist/examples/parallel/convection-diffusion.js";
  expect(cli(project, "run", "-n", "2", program, "2", "1")).toMatch(
    /on a 2 by 1 grid[^]*Poisson +\d+ +0\.07356/,
  );
});

test("a new copy of an example runs under plain Node, and passes diff", () => {
  cli(project, "new", "f11dkf");
  writeFileSync(join(project, "output.txt"), run(project, process.execPath, "f11dkf/run.mjs"));
  expect(() => cli(project, "diff", "f11dkf/expected.txt", "output.txt")).not.toThrow();
  expect(() => cli(project, "diff", "f11dkf/data.txt", "output.txt")).toThrow();
});

test("the examples pass on an engine that refuses shared memory", () => {
  const preload = `
    WebAssembly.Memory = class extends WebAssembly.Memory {
      constructor(limits) {
        if (limits.shared) throw new TypeError("no shared memory here");
        super(limits);
      }
    };`;
  writeFileSync(join(project, "unshared.cjs"), preload);
  const command = [
    "--require",
    "./unshared.cjs",
    "node_modules/nag-compat/dist/cli/main.js",
    "check",
  ];
  expect(run(project, process.execPath, ...command)).toContain("18 of 18");
});

describe("explain", () => {
  test.each([
    [["dgejsv"], /function f08khf\(joba[^]*Arguments[^]*Codes/],
    [["F11BDF", "-7"], /f11bdf, code -7: .*\n[^]*What to do/],
    [["e04ncc", "ne_unbounded"], /e04ncc, code NE_UNBOUNDED/],
    [["e04ncc", "70"], /e04ncc, code NE_BAD_PARAM/],
    [["nag_qr_fac", "320"], /not enough working memory/],
  ])("%j", (args, expected) => expect(cli(project, "explain", ...args)).toMatch(expected));

  test("names what it does know when asked for something else", () => {
    expect(() => cli(project, "explain", "f11bzf")).toThrow(/no routine "f11bzf"; try .*f11bdf/);
    expect(() => cli(project, "explain", "f11xaf", "9")).toThrow(/its codes are 1, 2, 3/);
  });
});

describe("a Vite build", () => {
  async function bundle(routine: string) {
    const entry = join(project, `${routine}.mjs`);
    writeFileSync(entry, `import { ${routine} } from "nag-compat"; globalThis.kept = ${routine};`);
    const warnings: string[] = [];
    const customLogger = {
      ...createLogger("silent"),
      warn: (text: string) => void warnings.push(text),
    };
    const outDir = join(project, "out");
    await build({
      root: project,
      configFile: false,
      logLevel: "warn",
      customLogger,
      build: { outDir, lib: { entry, formats: ["es"], fileName: () => "bundle.js" } },
    });
    expect(warnings).toEqual([]);
    return readFileSync(join(outDir, "bundle.js"), "utf8");
  }

  test.each(["f08khf", "f11xaf", "e02gcf", "nag_nlin_lsq_sol"])(
    "of %s holds no other routine and no Node import",
    async (routine) => {
      const code = await bundle(routine);
      expect([...code.matchAll(/routine: ?["'`](\w+)/g)].map((match) => match[1])).toEqual([
        routine,
      ]);
      expect(code).not.toMatch(/["'`]node:|^import /m);
    },
  );
});
