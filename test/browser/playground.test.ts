/** Drives the built playground in Chromium. SCREENSHOTS=DIR keeps pictures of it. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setUnit } from "nag-compat";
import { chromium, type Browser, type Page } from "playwright-core";
import { build, preview, type PreviewServer } from "vite";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { exampleNames, findExample, runExample } from "../../cli/goldens.js";

const outDir = mkdtempSync(join(tmpdir(), "nag-compat-"));
const config = {
  configFile: join(import.meta.dirname, "../../playground/vite.config.ts"),
  logLevel: "error" as const,
  build: { outDir },
};
const faults: string[] = [];
let server: PreviewServer;
let browser: Browser;
let page: Page;

beforeAll(async () => {
  await build(config);
  server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
  page.setDefaultTimeout(120_000);
  // A breach of the page's content security policy, such as eval, is reported on the console.
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(server.resolvedUrls?.local[0] ?? "");
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(outDir, { recursive: true });
});

async function verdict() {
  await page.locator("#verdict", { hasNotText: "Running" }).waitFor();
  return page.textContent("#verdict");
}

async function runWith(name: string, edit: (data: string) => string = (data) => data) {
  await page.selectOption("#example", name);
  await verdict();
  await page.fill("#data", edit(await page.inputValue("#data")));
  await page.press("#data", "Control+Enter");
}

async function screenshot(name: string) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });
}

const picture = (id: string) => page.$eval(id, (canvas: HTMLCanvasElement) => canvas.toDataURL());
const finish = () => page.locator("#request-title", { hasText: "finished" }).textContent();

test.each(exampleNames())(
  "%s prints what it prints in Node, to the last digit of its noise",
  async (name) => {
    let inNode = "";
    const previous = setUnit(6, (text) => (inNode += text));
    await runExample(findExample(name));
    setUnit(6, previous);
    await page.selectOption("#example", name);
    expect(await verdict()).toBe("Matches the published results.");
    expect(await page.textContent("#output")).toBe(inNode);
    expect(await page.isVisible("#fit")).toBe(/^e02|nlin/.test(name));
  },
);

test("edited data change the output and the plot", async () => {
  await runWith("e02gcf");
  await verdict();
  const before = await picture("#fit-plot");
  await runWith("e02gcf", (data) => data.replace("4.333", "4.5"));
  expect(await verdict()).toMatch(/^With your data, the output first differs at line 3/);
  expect(await picture("#fit-plot")).not.toBe(before);
});

test("bad data give their line, and markup stays text", async () => {
  await runWith("e02gcf", (data) => data.replace("4.333", "<b>x"));
  expect(await verdict()).toMatch(/^Stopped: .*line 5.*<b>x/);
  expect(await page.locator("#examples b").count()).toBe(0);
  await screenshot("bad-data");
});

test("a long run leaves the page responsive, and can be stopped", async () => {
  // A thousand million Jacobi sweeps in each application of the preconditioner.
  await runWith("f11dkf", (data) => data.replace(/4( +NITER)/, "1000000000$1"));
  await page.click("#step");
  expect(await page.textContent("#verdict")).toBe("Running…");
  await page.click("#stop");
  expect(await verdict()).toBe("Stopped.");
});

test("the dialogue can be stepped through by keyboard, and explains every request", async () => {
  await page.selectOption("#side", "3");
  await page.selectOption("#method", "CGS");
  await page.check("#ssor");
  await page.focus("#wind");
  await page.keyboard.press("Tab");
  const seen = new Set<string>();
  for (let presses = 0; presses < 200 && !seen.has("4"); presses++) {
    seen.add(/= (-?\d)/.exec((await page.textContent("#request-title")) ?? "")?.[1] ?? "");
    await page.keyboard.press("Enter");
  }
  expect([...seen].sort()).toEqual(["-1", "0", "1", "2", "3", "4"]);
  expect(await finish()).toMatch(/IFAIL = 0/);
});

test("a tidy stop ends the dialogue with its own code", async () => {
  await page.selectOption("#side", "30");
  await page.click("#step");
  await page.click("#tidy");
  await page.click("#play");
  expect(await finish()).toMatch(/IFAIL = 4/);
});

test("every method converges, and adds its curve to the plot", async () => {
  const pictures = new Set<string>();
  await page.selectOption("#example", "nag_nlin_lsq_ex01");
  for (const method of ["RGMRES", "CGS", "BICGSTAB", "TFQMR", "CG", "SYMMLQ"]) {
    await page.selectOption("#method", method);
    await page.click("#play");
    expect(await finish()).toMatch(/IFAIL = 0/);
    pictures.add(await picture("#residual-plot"));
  }
  expect(pictures.size).toBe(6);
  await screenshot("playground");
  await page.setViewportSize({ width: 400, height: 800 });
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { timeout: 20_000 })
    .toBe(400);
  await screenshot("narrow");
});
