/** Runs parallel programs from source, as a user would run them once they are compiled. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";

const source = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Compiled programs in a temporary folder. A rank starts far sooner on these than on TypeScript. */
export interface Programs {
  /** The compiled file of the program whose source is NAME.ts. */
  path(name: string): string;
  remove(): void;
}

/** Compiles the command and `files`, whose paths are from the top of the repository. */
export async function compile(...files: string[]): Promise<Programs> {
  const outDir = mkdtempSync(join(tmpdir(), "nag-compat-"));
  const input = ["cli/main.ts", ...files].map((file) => [basename(file, ".ts"), source(file)]);
  const alias = {
    "nag-compat/port": source("routines/port/index.ts"),
    "nag-compat/parallel": source("routines/parallel/index.ts"),
    "nag-compat": source("routines/index.ts"),
  };
  const output = { entryFileNames: "[name].mjs", chunkFileNames: "shared-[hash].mjs" };
  const rolldownOptions = { input: Object.fromEntries(input), output };
  // The package declares this module's side effect for its compiled file only.
  const transform = (code: string, id: string) =>
    id === alias["nag-compat/parallel"] ? { code, moduleSideEffects: true } : null;
  await build({
    configFile: false,
    logLevel: "error",
    resolve: { alias },
    plugins: [{ name: "side-effects", transform }],
    build: { ssr: true, outDir, rolldownOptions },
  });
  return {
    path: (name) => join(outDir, `${name}.mjs`),
    remove: () => rmSync(outDir, { recursive: true }),
  };
}

/** The ways of starting a job. Every MPI rank is on this machine, and talks through its memory. */
const LAUNCHERS = {
  threads: (programs: Programs) => [process.execPath, programs.path("main"), "run"],
  MPICH: () => ["mpiexec.mpich", "-launcher", "fork", "-iface", "lo"],
  "Open MPI": () => ["mpiexec.openmpi", "--oversubscribe", "--bind-to", "none"],
};
export type Launcher = keyof typeof LAUNCHERS;

export function isInstalled(programs: Programs, launcher: Launcher): boolean {
  return !spawnSync(LAUNCHERS[launcher](programs)[0], ["--version"]).error;
}

const ENVIRONMENT = {
  // Where the compiled programs find koffi.
  NODE_PATH: source("node_modules"),
  UCX_TLS: "self,sm",
  OMPI_MCA_pml: "ob1",
  OMPI_MCA_btl: "self,vader",
  OMPI_MCA_oob_tcp_if_include: "lo",
  OMPI_ALLOW_RUN_AS_ROOT: "1",
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: "1",
};

/** Only a guard against deadlock. */
const TIME_LIMIT_MS = 300_000;

/** Runs program `name` to its end. It throws if the job cannot start, or does not end. */
export function runJob(
  programs: Programs,
  launcher: Launcher,
  ranks: number,
  [name, ...args]: (string | number)[],
  variables: NodeJS.ProcessEnv = {},
): { status: number | null; stdout: string; stderr: string } {
  const [command, ...options] = LAUNCHERS[launcher](programs);
  const node = launcher === "threads" ? [] : [process.execPath];
  const words = [...options, "-n", ranks, ...node, programs.path(String(name)), ...args];
  const { status, stdout, stderr, error } = spawnSync(command, words.map(String), {
    env: { ...process.env, ...ENVIRONMENT, ...variables },
    encoding: "utf8",
    timeout: TIME_LIMIT_MS,
    maxBuffer: Infinity,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}
