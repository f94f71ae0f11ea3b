/**
 * A lazily started pool of workers on the kernels' memory. A job is a kernel run once for each of
 * a number of tasks. The caller takes tasks too and never waits for a worker to start, so a job is
 * as synchronous as any other call. Tasks must write to separate places, and no result may depend
 * on which thread ran which: that keeps the bits the same for any number of threads.
 */
import { nodeBuiltin } from "./host.js";
import { isShared, kernelMemory } from "./memory.js";
import { kernelModule, kernels, type Kernels } from "./module.js";

/** Kernels whose names end in "Task" take a task number and a lane before their own arguments. */
export type TaskName = Extract<keyof Kernels, `${string}Task`>;
type TaskArguments<Name extends TaskName> = Kernels[Name] extends (
  task: number,
  lane: number,
  ...rest: infer Rest
) => void
  ? Rest
  : never;
type TaskKernel = (task: number, lane: number, ...rest: number[]) => void;

const MAXIMUM_THREADS = 64;

/** Floating-point operations below which a job is not worth sharing out. */
const SHARING_COST = 1e5;
/** Operations, summed over jobs worth sharing, after which starting workers has paid for itself. */
const STARTING_COST = 2e7;

/** Slots of the control block. The two that threads contend for have cache lines of their own. */
const SLOT = {
  unclaimed: 0,
  finished: 16,
  tasks: 32,
  kernel: 33,
  lanes: 34,
  failed: 35,
  sleepers: 36,
  shares: 37,
  callerAsleep: 37,
} as const;
const CONTROL_LENGTH = 48;
/** Integers to a cache line. */
const LINE = 16;
const MAXIMUM_ARGUMENTS = 24;
/** Polls before a waiting thread sleeps: about a millisecond. */
const SPINS = 50_000;

/**
 * The task for a lane that has claimed one. Each lane works through a fixed share of the tasks before
 * it helps with the next lane's, so that job after job it meets the data that is in its own cache.
 * The workers get this function as text, so it must refer to nothing outside itself.
 */
function pickTask(
  cursors: Int32Array,
  stride: number,
  lane: number,
  shares: number,
  tasks: number,
): number {
  for (let share = lane % shares; ; share = (share + 1) % shares) {
    const task = Math.floor((share * tasks) / shares) + Atomics.add(cursors, share * stride, 1);
    if (task < Math.floor(((share + 1) * tasks) / shares)) return task;
  }
}

/**
 * A worker's whole program, as text so that there is no file to locate or bundle. It reads a job's
 * description only once it holds one of its tasks, when the job cannot end or change. A worker
 * whose lane is not in use parks until the number of lanes changes.
 */
const workerSource = (): string => `
const pickTask = ${pickTask};
const { module, memory, control, cursors, values, names, lane } =
  process.getBuiltinModule("worker_threads").workerData;
const { exports } = new WebAssembly.Instance(module, { env: { memory } });
for (let idle = 0; ; ) {
  const lanes = Atomics.load(control, ${SLOT.lanes});
  const left = Atomics.load(control, ${SLOT.unclaimed});
  if (lane >= lanes) {
    Atomics.wait(control, ${SLOT.lanes}, lanes);
  } else if (left === 0) {
    if (++idle < ${SPINS}) continue;
    Atomics.add(control, ${SLOT.sleepers}, 1);
    Atomics.wait(control, ${SLOT.unclaimed}, 0);
    Atomics.sub(control, ${SLOT.sleepers}, 1);
    idle = 0;
  } else if (Atomics.compareExchange(control, ${SLOT.unclaimed}, left, left - 1) === left) {
    try {
      const task = pickTask(cursors, ${LINE}, lane, control[${SLOT.shares}], control[${SLOT.tasks}]);
      exports[names[control[${SLOT.kernel}]]](task, lane, ...values);
    } catch {
      Atomics.store(control, ${SLOT.failed}, 1);
    }
    Atomics.add(control, ${SLOT.finished}, 1);
    if (Atomics.load(control, ${SLOT.callerAsleep}) !== 0) Atomics.notify(control, ${SLOT.finished});
    idle = 0;
  }
}`;

interface Pool {
  readonly control: Int32Array;
  /** How far each lane's share of the tasks has been taken, a cache line apart. */
  readonly cursors: Int32Array;
  readonly values: Float64Array;
  readonly names: readonly string[];
  workers: number;
}

let pool: Pool | undefined;
let threads: number | undefined;
let costSoFar = 0;

/** The number of threads that a large job uses: by default, the cores available. */
export function threadCount(): number {
  threads ??= Math.min(nodeBuiltin("os")?.availableParallelism() ?? 1, MAXIMUM_THREADS);
  return threads;
}

/** Sets the number of threads that a large job uses. */
export function setThreadCount(count: number): void {
  threads = Math.min(count, MAXIMUM_THREADS);
  if (!pool) return;
  Atomics.store(pool.control, SLOT.lanes, threads);
  Atomics.notify(pool.control, SLOT.lanes);
}

/** The number of workers started so far. */
export function workersStarted(): number {
  return pool?.workers ?? 0;
}

/**
 * A bound on the lanes that may run a job of `cost` operations, for sizing scratch memory. It
 * counts every worker, since one that is about to park may still take a task.
 */
export function lanesFor(cost: number): number {
  return cost < SHARING_COST || threadCount() === 1
    ? 1
    : Math.max(threadCount(), workersStarted() + 1);
}

function startedPool(): Pool | undefined {
  const host = nodeBuiltin("worker_threads");
  if (!host || !isShared()) return undefined;
  pool ??= {
    control: new Int32Array(new SharedArrayBuffer(4 * CONTROL_LENGTH)),
    cursors: new Int32Array(new SharedArrayBuffer(4 * LINE * MAXIMUM_THREADS)),
    values: new Float64Array(new SharedArrayBuffer(8 * MAXIMUM_ARGUMENTS)),
    names: Object.keys(kernels()).filter((name) => name.endsWith("Task")),
    workers: 0,
  };
  while (pool.workers + 1 < threadCount()) {
    const lane = ++pool.workers;
    Atomics.store(pool.control, SLOT.lanes, threadCount());
    const workerData = { ...pool, lane, module: kernelModule(), memory: kernelMemory() };
    // A worker that cannot start costs only speed, because the caller takes whatever is left.
    try {
      new host.Worker(workerSource(), { eval: true, workerData, execArgv: [], env: {} })
        .on("error", () => undefined)
        .unref();
    } catch {
      break;
    }
  }
  return pool;
}

/** Waits for workers to finish `tasks`. A long wait sleeps, in case a worker needs this core. */
function awaitWorkers(control: Int32Array, tasks: number): void {
  for (let idle = 0, done; (done = Atomics.load(control, SLOT.finished)) < tasks; idle++) {
    if (idle < SPINS) continue;
    Atomics.store(control, SLOT.callerAsleep, 1);
    Atomics.wait(control, SLOT.finished, done);
    Atomics.store(control, SLOT.callerAsleep, 0);
  }
}

function share(team: Pool, name: TaskName, tasks: number, rest: number[]): void {
  const { control, cursors } = team;
  const shares = Math.min(threadCount(), tasks);
  for (let lane = 0; lane < shares; lane++) cursors[LINE * lane] = 0;
  const kernel = kernels()[name] as TaskKernel;
  team.values.set(rest);
  control[SLOT.kernel] = team.names.indexOf(name);
  control[SLOT.tasks] = tasks;
  control[SLOT.shares] = shares;
  control[SLOT.failed] = 0;
  control[SLOT.finished] = 0;
  Atomics.store(control, SLOT.unclaimed, tasks);
  if (Atomics.load(control, SLOT.sleepers) > 0) Atomics.notify(control, SLOT.unclaimed);

  let own = 0;
  try {
    for (let left; (left = Atomics.load(control, SLOT.unclaimed)) > 0;) {
      if (Atomics.compareExchange(control, SLOT.unclaimed, left, left - 1) !== left) continue;
      own++;
      kernel(pickTask(cursors, LINE, 0, shares, tasks), 0, ...rest);
    }
  } finally {
    own += Atomics.exchange(control, SLOT.unclaimed, 0);
    awaitWorkers(control, tasks - own);
  }
  if (control[SLOT.failed] !== 0) throw new Error(`the kernel ${name} failed on a worker thread`);
}

/**
 * Runs kernel `name` for tasks 0 to `tasks` - 1, on several threads if `cost`, the job's rough
 * count of floating-point operations, warrants it. Lanes are below `lanesFor(cost)`.
 */
export function runTasks<Name extends TaskName>(
  name: Name,
  tasks: number,
  cost: number,
  ...rest: TaskArguments<Name>
): void {
  if (tasks > 1 && lanesFor(cost) > 1 && (costSoFar += cost) >= STARTING_COST) {
    const team = pool && pool.workers + 1 >= threadCount() ? pool : startedPool();
    if (team) return share(team, name, tasks, rest as number[]);
  }
  const kernel = kernels()[name] as TaskKernel;
  for (let task = 0; task < tasks; task++) kernel(task, 0, ...(rest as number[]));
}
