/** `npm run fuzz -- [SEED] [CASES]`: every damaged input must end in a value or a clear error. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { mutant } from "./mutate.js";
import { targets } from "./targets.js";

const [seed = 1, cases = 10_000] = process.argv.slice(2).map(Number);
if (!Number.isInteger(seed) || !Number.isInteger(cases) || cases < 1) {
  console.error("Usage: npm run fuzz -- [SEED] [CASES]");
  process.exit(2);
}

const child = fileURLToPath(new URL("child.ts", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "nag-compat-"));
const progress = join(folder, "progress");
for (const [name, { seeds }] of Object.entries(targets)) {
  writeFileSync(progress, "0");
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [
      "--import",
      "tsx",
      "--max-old-space-size=384",
      child,
      name,
      String(seed),
      String(cases),
      progress,
    ],
    { encoding: "utf8", timeout: 60_000 + 2 * cases, killSignal: "SIGKILL" },
  );

  if (status === 0) {
    console.log(`ok    ${name.padEnd(20)} ${stdout.trimEnd()}`);
  } else {
    const last = readFileSync(progress, "utf8");
    const input = inspect(String(mutant(seeds, seed, Number(last))), { maxStringLength: 300 });
    console.log(
      `FAIL  ${name}, seed ${seed}, case ${last}: ${input}\n${error ?? stderr.slice(0, 2000)}`,
    );
    process.exitCode = 1;
  }
}
rmSync(folder, { recursive: true });
