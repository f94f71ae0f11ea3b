export { x04aaf } from "./x04aaf.js";
export { x04abf } from "./x04abf.js";
export { x04caf } from "./x04caf.js";
