export { f01maf } from "./f01maf.js";
