import { defineConfig } from "vitest/config";
import { SOURCE_ALIASES } from "./scripts/source-aliases.js";

/** Folders of test/ that need Debian packages or a registry, each with a command of its own. */
const separate = ["lapack", "compilers", "mpi", "browser", "package"];

export default defineConfig({
  resolve: { alias: SOURCE_ALIASES },
  test: {
    // Only a guard against hangs: speed is measured by the benchmark.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: separate.map((name) => `test/${name}/**`),
        },
      },
      ...separate.map((name) => ({
        extends: true as const,
        test: { name, include: [`test/${name}/**/*.test.ts`] },
      })),
    ],
  },
});
