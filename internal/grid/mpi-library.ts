/** Recognises an MPI launcher, and binds the few functions of its library that are needed. */
import { createRequire } from "node:module";

type Koffi = typeof import("koffi");
type Library = ReturnType<Koffi["load"]>;

/** The variable in which a user may name the library. */
const LIBRARY_VARIABLE = "NAG_COMPAT_MPI_LIBRARY";

/** An MPI implementation, and how its launcher shows in a process's environment. */
export interface Launcher {
  readonly name: string;
  /** Variables of which at least one is set. The first holds the number of ranks. */
  readonly signs: readonly string[];
  readonly files: readonly string[];
  readonly debianPackage: string;
}

const LAUNCHERS: readonly Launcher[] = [
  {
    name: "Open MPI",
    signs: ["OMPI_COMM_WORLD_SIZE", "PMIX_RANK"],
    files: ["libmpi.so.40", "libmpi.40.dylib"],
    debianPackage: "openmpi-bin",
  },
  {
    name: "MPICH",
    signs: ["PMI_SIZE", "PMI_PORT"],
    files: ["libmpich.so.12", "libmpi.so.12", "libmpi.12.dylib"],
    debianPackage: "mpich",
  },
];

/** The launcher that started this process, if one did. */
export function findLauncher(): Launcher | undefined {
  return LAUNCHERS.find(({ signs }) => signs.some((name) => process.env[name] !== undefined));
}

/** MPI on the world communicator. A `request` is 8 bytes in which the library keeps its handle. */
export interface Mpi {
  readonly rank: number;
  readonly size: number;
  /** Each starts a transfer, and says whether it could. `data` must not move until it is done. */
  send(data: Float64Array, peer: number, request: Float64Array): boolean;
  receive(data: Float64Array, peer: number, request: Float64Array): boolean;
  test(request: Float64Array): "done" | "pending" | "failed";
  finalize(): void;
}

/** The handles, which are integers in MPICH's binary interface and addresses in Open MPI's. */
interface Handles {
  readonly type: string;
  readonly world: unknown;
  readonly double: unknown;
  readonly errorsReturn: unknown;
}

const MPICH_HANDLES: Handles = {
  type: "int",
  world: 0x44000000,
  double: 0x4c00080b,
  errorsReturn: 0x54000001,
};
const MPI_SUCCESS = 0;
const MPI_THREAD_FUNNELED = 1;
const TAG = 0;

function loadKoffi(launcher: Launcher): Koffi {
  try {
    return createRequire(import.meta.url)("koffi") as Koffi;
  } catch (cause) {
    const advice = 'install it with "npm install koffi"';
    throw new Error(`running under ${launcher.name} needs the package koffi: ${advice}`, { cause });
  }
}

function loadLibrary(launcher: Launcher): Library {
  const koffi = loadKoffi(launcher);
  // As it loads, MPI's network layer UCX hooks and moves the process's heap, which now and then
  // unmaps memory that Node's other threads have just taken. The hooks only serve a cache.
  process.env.UCX_MEM_EVENTS ??= "no";
  const chosen = process.env[LIBRARY_VARIABLE];
  const files = chosen ? [chosen] : launcher.files;
  let cause: unknown;
  for (const file of files) {
    try {
      // Open MPI's plug-ins look for the library's symbols in the global scope.
      return koffi.load(file, { global: true });
    } catch (error) {
      cause ??= error;
    }
  }
  throw new Error(
    `running under ${launcher.name} needs its library, but ${files.join(" or ")} cannot be ` +
      `loaded: install it (on Debian, "apt install ${launcher.debianPackage}"), or set ` +
      `${LIBRARY_VARIABLE} to its path`,
    { cause },
  );
}

function handlesOf(library: Library): Handles {
  // koffi 2 needs the type, and later versions ignore it.
  const address = (name: string): unknown => library.symbol(`ompi_mpi_${name}`, "char");
  try {
    const [world, double, errorsReturn] = ["comm_world", "double", "errors_return"].map(address);
    return { type: "void *", world, double, errorsReturn };
  } catch {
    return MPICH_HANDLES;
  }
}

/** Loads the launcher's library and joins its job, which waits for every rank to do the same. */
export function startMpi(launcher: Launcher): Mpi {
  const library = loadLibrary(launcher);
  const { type: handle, world, double, errorsReturn } = handlesOf(library);
  const bind = (name: string, ...types: string[]): ((...values: unknown[]) => number) =>
    library.func(`MPI_${name}`, "int", types);
  const answer = new Int32Array(1);
  const ask = (name: string): number => {
    bind(name, handle, "void *")(world, answer);
    return answer[0];
  };

  bind("Init_thread", "void *", "void *", "int", "void *")(null, null, MPI_THREAD_FUNNELED, answer);
  bind("Comm_set_errhandler", handle, handle)(world, errorsReturn);
  const size = ask("Comm_size");
  const launched = Number(process.env[launcher.signs[0]] ?? size);
  if (size !== launched) {
    throw new Error(
      `${launcher.name} started ${launched} ranks, but the MPI library sees ${size}: set ` +
        `${LIBRARY_VARIABLE} to the path of the library that belongs to this launcher`,
    );
  }

  const transfer = (name: string): Mpi["send"] => {
    const start = bind(name, "void *", "int", handle, "int", "int", handle, "void *");
    return (data, peer, request) =>
      start(data, data.length, double, peer, TAG, world, request) === MPI_SUCCESS;
  };
  const test = bind("Test", "void *", "void *", "void *");
  const status = new Int32Array(16);
  return {
    rank: ask("Comm_rank"),
    size,
    send: transfer("Isend"),
    receive: transfer("Irecv"),
    test: (request) => {
      if (test(request, answer, status) !== MPI_SUCCESS) return "failed";
      return answer[0] === 0 ? "pending" : "done";
    },
    finalize: bind("Finalize"),
  };
}
