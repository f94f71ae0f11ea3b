import { callF01maf, f01mafArguments, f04mafArguments } from "../sparse/munksgaard.js";
import { fromRows, laplacian } from "../sparse/support.js";
import type { Specimen } from "../support/specimen.js";

const grid = (side: number) => laplacian("symmetric", side);
const pair = (coupling: number) => fromRows("symmetric", [[1], [coupling, 1]]);
const solving = (coupling: number, b: number[]) =>
  f04mafArguments(callF01maf(f01mafArguments(pair(coupling), 0, 0, false)), b, 1e-8);

export default [
  {
    routine: "f01maf",
    // Both droptl and densw may be overwritten here, so both must be references.
    args: () => ({ ...f01mafArguments(grid(3), 0.1, 0, false), densw: { value: 2 } }),
    inouts: ["a", "irn", "icn"],
    outputs: ["wkeep", "ikeep", "iwork", "inform"],
    errors: {
      1: { lirn: 1 },
      2: (args) => void (args.irn[0] = 2),
      3: (args) => void (args.a[0] = -1),
      4: (args) => void Object.assign(args, f01mafArguments(grid(8), 0, 0, false)),
      5: (args) => void ([args.abort[0], args.icn[1]] = [true, 1]),
      6: (args) => void Object.assign(args, f01mafArguments(pair(2), 0)),
      7: (args) => void Object.assign(args, f01mafArguments(grid(8), 0)),
    },
  },
  {
    routine: "f04maf",
    args: () =>
      f04mafArguments(callF01maf(f01mafArguments(grid(3), -1)), [1, 2, 3, 4, 5, 6, 7, 8, 9], 1e-8),
    inouts: ["b", "acc", "noits"],
    outputs: ["work"],
    errors: {
      1: { n: 0 },
      2: (args) => void (args.noits[0] = 1),
      3: (args) => void Object.assign(args, solving(2, [1, -1])),
      4: (args) => void Object.assign(args, solving(1 - 2 ** -50, [1e-15, -1e-15])),
    },
  },
] satisfies Specimen[];
