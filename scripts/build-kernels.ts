/**
 * Compiles every AssemblyScript file directly under internal/kernels/assembly into one module, and
 * writes it, with the types of its exports, to internal/kernels/generated.ts. Does nothing when
 * that file is up to date.
 */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = "internal/kernels/assembly";
const TARGET = "internal/kernels/generated.ts";
const FLAGS = (
  "-O3 --runtime stub --noAssert --enable simd,threads --disableWarning 112 " +
  "--importMemory --noExportMemory --sharedMemory --initialMemory 1 --maximumMemory 65535"
).split(" ");

/** Runs the compiler in a process of its own, where it starts several times as fast as under tsx. */
function compile(entries: string[]): Buffer {
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  const folder = mkdtempSync(join(tmpdir(), "nag-compat-"));
  const output = join(folder, "kernels.wasm");
  try {
    const command = ["--liftoff-only", compiler, ...entries, ...FLAGS, "--outFile", output];
    execFileSync(process.execPath, command, { stdio: "inherit" });
    return readFileSync(output);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Where the imported memory's "shared" flag is, so that the loader can clear it. */
function sharedFlagOffset(binary: Buffer): number {
  const memoryImport = Buffer.from("\x03env\x06memory\x02");
  return binary.indexOf(memoryImport) + memoryImport.length;
}

/** TypeScript members for the exported functions of one source file. */
function signatures(source: string): string[] {
  const typeOf = (type: string): string => ({ usize: "Address", void: "void" })[type] ?? "number";
  const exported = /^export function (\w+)\(([^)]*)\): (\w+)/gm;
  return [...source.replace(/\/\/.*/g, "").matchAll(exported)].map(([, name, list, result]) => {
    const parameters = [...list.matchAll(/(\w+): (\w+)/g)].map(
      ([, parameter, type]) => `${parameter}: ${typeOf(type)}`,
    );
    return `  ${name}(${parameters.join(", ")}): ${typeOf(result)};`;
  });
}

const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".ts"))
  .sort();
const hash = createHash("sha256").update(readFileSync(fileURLToPath(import.meta.url)));
for (const name of files) hash.update(name).update(readFileSync(join(SOURCE, name)));
const heading = `// Written by scripts/build-kernels.ts from sources ${hash.digest("hex")}.`;

if (!existsSync(TARGET) || !readFileSync(TARGET, "utf8").startsWith(heading)) {
  const entries = files.filter((name) => !/[/\\]/.test(name)).map((name) => `${SOURCE}/${name}`);
  const binary = compile(entries);
  const lines = [
    heading,
    `import type { Address } from "./memory.js";`,
    `export interface Kernels {`,
    ...entries.flatMap((path) => signatures(readFileSync(path, "utf8"))),
    `}`,
    `export const SHARED_FLAG_OFFSET: number = ${sharedFlagOffset(binary)};`,
    `export const BINARY: string = "${binary.toString("base64")}";`,
  ];
  writeFileSync(TARGET, lines.join("\n") + "\n");
}
