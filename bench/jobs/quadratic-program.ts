/** e04ncc on a strictly convex quadratic program, beside Goldfarb and Idnani's dual method. */
import { createRequire } from "node:module";
import { gram, NONE, solve, type Program } from "../../test/support/qp.js";
import { generator } from "../../test/support/random.js";
import { bestTime, relativeDifference, type Comparison } from "../job.js";

/** quadprog counts from 1, and leaves element 0 of each array unused. */
interface Quadprog {
  solveQP(h: number[][], d: number[], a: number[][], b: number[]): { solution: number[] };
}

const N = 200;
const ROWS = 100;

function loadQuadprog(): Quadprog | undefined {
  try {
    return createRequire(import.meta.url)("quadprog") as Quadprog;
  } catch {
    return undefined;
  }
}

const fromOne = <T>(length: number, element: (i: number) => T): T[] =>
  Array.from({ length: length + 1 }, (_, i) => element(Math.max(i - 1, 0)));

/** The time and the solution of quadprog, whose constraints are the columns of A'x >= b. */
function timePeer(peer: Quadprog, { a, bl, bu, c = [], h = [] }: Program): [number, number[]] {
  const count = 2 * N + ROWS;
  const normal = (j: number, k: number): number =>
    k < 2 * N ? (k % N === j ? (k < N ? 1 : -1) : 0) : -a[(k - 2 * N) * N + j];
  const inputs = (): Parameters<Quadprog["solveQP"]> => [
    fromOne(N, (i) => fromOne(N, (j) => h[i * N + j])),
    fromOne(N, (j) => -c[j]),
    fromOne(N, (j) => fromOne(count, (k) => normal(j, k))),
    fromOne(count, (k) => (k < N ? bl[k] : -bu[k - N])),
  ];
  let given = inputs();
  let solution: number[] = [];
  const time = bestTime(
    () => ({ solution } = peer.solveQP(...given)),
    () => (given = inputs()),
  );
  return [time, solution.slice(1)];
}

export default function* quadraticProgram(): Iterable<Comparison> {
  const random = generator(1);
  const h = gram(random.uniform(N * N), N);
  for (let j = 0; j < N; j++) h[j * (N + 1)] += 1;
  const a = random.uniform(ROWS * N);
  const costs = random.uniform(N);
  const bl = Array.from({ length: N + ROWS }, (_, k) => (k < N ? -1 : -NONE));
  const bu = bl.map(() => 1);
  const peer = loadQuadprog();
  // The larger the linear term, the more constraints are active at the solution.
  for (const weight of [10, 300]) {
    const program: Program = { type: "QP2", n: N, a, bl, bu, h, c: costs.map((c) => weight * c) };
    let result = solve(program);
    const ours = bestTime(() => (result = solve(program)));
    const [theirs, solution] = peer ? timePeer(peer, program) : [undefined, result.x];
    const active = result.state.filter((state) => state > 0).length;
    yield {
      job: `e04ncc, ${N} boxed variables, ${ROWS} inequalities, ${active} active`,
      peer: "quadprog",
      ours,
      theirs,
      limit: 0.75,
      agrees: result.code === 0 && relativeDifference(result.x, solution) < 1e-8,
    };
  }
}
