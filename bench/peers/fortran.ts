/** Calls into a native Fortran library, such as LAPACK. */
import koffi from "koffi";

/**
 * Calls a subroutine by its Fortran name. A number stands for an integer input; a real scalar, and
 * any output, is a typed array of length one.
 */
export type FortranLibrary = (
  routine: string,
  ...args: (string | number | Float64Array | Int32Array)[]
) => void;

/** Loads the shared library at `path`; throws if it is missing. */
export function fortranLibrary(path: string): FortranLibrary {
  const library = koffi.load(path);
  const functions = new Map<string, (...args: unknown[]) => void>();
  return (routine, ...args) => {
    // gfortran passes the lengths of character arguments by value, after all the others.
    const lengths = args.filter((arg) => typeof arg === "string").map((text) => text.length);
    const types = [...args.map(() => "void *"), ...lengths.map(() => "size_t")];
    const subroutine = functions.get(routine) ?? library.func(`${routine}_`, "void", types);
    functions.set(routine, subroutine);
    const pointers = args.map((arg) => {
      if (typeof arg === "string") return Buffer.from(arg);
      return typeof arg === "number" ? Int32Array.of(arg) : arg;
    });
    subroutine(...pointers, ...lengths);
  };
}

/** OpenBLAS's BLAS and LAPACK, or `undefined` if Debian's libopenblas0-pthread is not installed. */
export function openBlas(): FortranLibrary | undefined {
  try {
    return fortranLibrary("libopenblas.so.0");
  } catch {
    return undefined;
  }
}
