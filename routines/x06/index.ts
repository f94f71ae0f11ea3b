export { x06aaf } from "./x06aaf.js";
export { x06acf } from "./x06acf.js";
