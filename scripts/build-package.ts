/**
 * Builds dist/. The library and the command are bundled into a few shared files, because Node takes
 * ten times as long to import them as several hundred modules. The examples stay as they are
 * written, on the public imports, for `nag-compat new` to copy.
 */
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "rolldown";

const ENTRY_POINTS = [
  "routines/index",
  "routines/port/index",
  "routines/parallel/index",
  "cli/main",
];

rmSync("dist", { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });
for (const file of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  const isExample = file.startsWith("examples");
  const needed = file.endsWith(".js") ? isExample : !isExample && !file.startsWith("cli");
  if (/\.[jt]s$/.test(file) && !needed) rmSync(`dist/${file}`);
}
await build({
  input: Object.fromEntries(ENTRY_POINTS.map((entry) => [entry, `${entry}.ts`])),
  external: [/^node:/, "typescript"],
  output: {
    dir: "dist",
    chunkFileNames: "shared/[name].js",
    // One shared file, which must stay free of the parallel chapter's Node imports.
    codeSplitting: {
      groups: [
        {
          name: "serial",
          minShareCount: 2,
          test: (id) => !/[/\\](grid|parallel)[/\\][^/\\]+$/.test(id),
        },
      ],
    },
    // Users' bundlers need the annotations that mark calls as pure.
    comments: { annotation: true, jsdoc: false },
  },
});
