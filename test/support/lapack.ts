import { existsSync, readdirSync } from "node:fs";
import { fortranLibrary } from "../../bench/peers/fortran.js";

const path = readdirSync("/usr/lib")
  .map((folder) => `/usr/lib/${folder}/lapack/liblapack.so.3`)
  .find(existsSync);
if (!path) throw new Error("these tests need Debian's package liblapack3");

/** Debian's reference LAPACK: `lapack("dgeqrf", m, n, a, lda, tau, work, lwork, info)`. */
export const lapack = fortranLibrary(path);
