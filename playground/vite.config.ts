import { defineConfig } from "vite";
import { SOURCE_ALIASES } from "../scripts/source-aliases.js";

export default defineConfig({
  root: import.meta.dirname,
  base: "./",
  resolve: { alias: SOURCE_ALIASES },
  worker: { format: "es" },
  build: { chunkSizeWarningLimit: 1000 },
});
