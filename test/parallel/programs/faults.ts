/** Jobs in which rank 1 misbehaves as the first argument says, while the others wait for it. */
import { ref, x06acf } from "nag-compat";
import { rankCount, z01aafp, z01abfp, z01zafp } from "nag-compat/parallel";
import { write } from "nag-compat/port";
import { threadId } from "node:worker_threads";
import { Distributed, randomMatrix } from "./distributed.js";

const fault = process.argv[2];
const ifail = ref(0);

// Before its first call, a rank has no other way to tell itself from the rest.
const { PMI_RANK, OMPI_COMM_WORLD_RANK } = process.env;
if (Number(PMI_RANK ?? OMPI_COMM_WORLD_RANK ?? threadId - 1) === 1) {
  if (fault === "throws at once") throw new Error("the program's own");
  if (fault === "ends at once") process.exit(0);
}

const [icntxt, row] = [ref(0), ref(0)];
const threads = x06acf();
z01aafp(icntxt, rankCount(), 1, ifail);
z01zafp(icntxt.value, ref(0), ref(0), row, ref(0));
const matrix = new Distributed(icntxt.value, randomMatrix(12, 1), 2);

if (row.value === 0 && fault === "floods") {
  console.log(`threads ${threads}`);
  for (let line = 0; line < 6000; line += 2) {
    console.log(`${line} ${"x".repeat(60)}`);
    write(6, "(I0,1X,A)", line + 1, "x".repeat(60));
  }
}
if (row.value === 1) {
  if (fault === "throws") throw new Error("the program's own");
  if (fault === "ends") process.exit(0);
  if (fault === "exits") process.exit(3);
  if (fault === "is killed") process.kill(process.pid, "SIGKILL");
  if (fault === "is out of step") z01abfp(icntxt.value, "N", ifail);
  if (fault === "halts") matrix.irow[0] = 0;
}
matrix.multiply("N", new Float64Array(matrix.rows.length));
// What rank 0 printed is not lost, although it is waiting when the job is ended.
if (row.value === 1 && fault === "floods") throw new Error("the program's own");
z01abfp(icntxt.value, "N", ifail);
