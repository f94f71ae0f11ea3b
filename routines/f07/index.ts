export { f07fgf, f07fgf as dpocon } from "./f07fgf.js";
