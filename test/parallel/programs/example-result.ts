/** Runs the example, and prints the solutions that it gathered. */
import { result } from "../../../examples/parallel/convection-diffusion.js";

if (result[0]) console.log(JSON.stringify(result.map((u) => Array.from(u ?? []))));
