import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setUnit } from "nag-compat";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { check } from "../cli/check.js";
import { diff } from "../cli/diff.js";
import { dispatch } from "../cli/dispatch.js";
import { example } from "../cli/example.js";
import { list } from "../cli/list.js";
import { newProject } from "../cli/new.js";

const NAME = "nag_lin_lsq_ex01";
const folder = mkdtempSync(join(tmpdir(), "nag-compat-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

function saved(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function command(...args: string[]) {
  let [out, err] = ["", ""];
  setUnit(6, (text) => (out += text));
  setUnit(0, (text) => (err += text));
  const status = await dispatch({ list, example, check, diff, new: newProject }, args);
  setUnit(6, null);
  setUnit(0, null);
  return { status, out, err };
}

function node(args: string[], input?: string) {
  return spawnSync(process.execPath, ["--import", "tsx", ...args], { input, encoding: "utf8" });
}

test.each([
  [["--help"], /diff EXPECTED ACTUAL/],
  [["diff", "-h"], /--last-place N/],
  [["help", "new"], /Usage: nag-compat new NAME/],
  [["--version"], /^\d+\.\d+\.\d+\n$/],
  [["list"], new RegExp(`^${NAME} +\\w`, "m")],
  [["check", NAME.toUpperCase()], /1 of 1 examples match/],
])("%j succeeds", async (args, output) => {
  expect(await command(...args)).toEqual({
    status: 0,
    out: expect.stringMatching(output),
    err: "",
  });
});

test.each([
  [[], /a command is needed/],
  [["constructor"], /is not a command/],
  [["example"], /usage: nag-compat example NAME/],
  [["example", "nag_lin_lsq"], /did you mean nag_lin_lsq_ex01/],
  [["example", NAME, "absent.txt"], /absent.txt: there is no such file/],
  [["list", "--all"], /--all/],
  [["diff", "a", "b", "--relative", "much"], /--relative is "much"/],
])("%j is trouble", async (args, message) => {
  expect(await command(...args)).toEqual({
    status: 2,
    out: "",
    err: expect.stringMatching(message),
  });
});

test("example names the line at fault in a user's data", async () => {
  const { status, err } = await command(
    "example",
    NAME,
    saved("bad.txt", "Title\n2 1\n1.0\nl.5\n"),
  );
  expect([status, err]).toEqual([2, expect.stringMatching(/bad.txt, line 4: "l.5" is not/)]);
});

test("example refuses absurd sizes", async () => {
  const { err } = await command(
    "example",
    NAME,
    saved("huge.txt", "Title\n2000000000 2000000000\n"),
  );
  expect(err).toMatch(/huge.txt, line 2: a size .* too large/);
});

test("diff points at the first differing figure, in colour only if that is wanted", async () => {
  const files = [saved("old.txt", "x = 1.50 2.50\n"), saved("new.txt", "x =  1.50 2.51\n")];
  vi.stubEnv("FORCE_COLOR", "1");
  vi.stubEnv("NO_COLOR", "1");
  const { status, out } = await command("diff", ...files);
  expect(status).toBe(1);
  expect(out).toContain("expected 2.50, found 2.51");
  expect(out).toContain("new.txt:1:11\n    x =  1.50 2.51\n              ^\n");
  vi.stubEnv("NO_COLOR", "");
  expect((await command("diff", ...files)).out).toContain("\x1b[31m^");
  expect((await command("diff", ...files, "--last-place=1")).status).toBe(0);
  expect((await command("diff", ...files, "--absolute=0.01", "--spacing=exact")).status).toBe(1);
});

test("new makes a program that runs and passes diff, and overwrites nothing", async () => {
  const target = join(folder, "project");
  expect((await command("new", NAME, target)).status).toBe(0);
  const { stdout } = node([join(target, "run.mjs")]);
  expect(node(["cli/main.ts", "diff", join(target, "expected.txt"), "-"], stdout).status).toBe(0);

  writeFileSync(join(target, "data.txt"), "mine");
  expect((await command("new", NAME, target)).status).toBe(2);
  expect(readFileSync(join(target, "data.txt"), "utf8")).toBe("mine");
  expect(readdirSync(target)).toContain(`${NAME}.ts`);
});
