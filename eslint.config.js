import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const NUMERICAL = ["dense", "sparse", "krylov", "fit", "qp", "grid"];
const OUTER = ["examples", "cli", "bench", "scripts", "playground", "test"];

/** Calls run one way: files matching `files` may not import from the folders in `banned`. */
function layer(files, banned) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(internal/)?(${banned.join("|")})/|^nag-compat`,
      message: "Calls run one way: see docs/architecture.md.",
    },
  ];
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** Functions whose rounding is up to the engine, so that results would differ between machines. */
const INEXACT = "hypot pow exp expm1 log log2 log10 log1p cbrt sin cos tan atan atan2 random";

export default defineConfig(
  { ignores: ["**/dist", "internal/kernels/generated.ts"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    files: ["**/*.js", "**/*.mjs"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["internal/**", "routines/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...INEXACT.split(" ").map((property) => ({
          object: "Math",
          property,
          message: "Its rounding depends on the engine: see internal/kernels/scalar.ts.",
        })),
      ],
      "no-restricted-syntax": [
        "error",
        {
          selector: "BinaryExpression[operator='**']:not([left.bigint])",
          message: "Its rounding depends on the engine: multiply, or use powerOfTwo.",
        },
      ],
    },
  },
  layer(["routines/**"], OUTER),
  layer(
    NUMERICAL.map((folder) => `internal/${folder}/**`),
    [...OUTER, "routines", "calling", "text"],
  ),
  layer(["internal/calling/**"], [...OUTER, "routines", ...NUMERICAL]),
  layer(["internal/text/**"], [...OUTER, "routines", "calling", ...NUMERICAL]),
  layer(["internal/kernels/**"], [...OUTER, "routines", "calling", "text", ...NUMERICAL]),
  {
    files: ["examples/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^\\.\\./", message: "Examples use the public imports only." }] },
      ],
    },
  },
);
