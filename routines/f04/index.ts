export { f04maf } from "./f04maf.js";
