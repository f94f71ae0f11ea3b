export { e02gbf } from "./e02gbf.js";
export { e02gcf } from "./e02gcf.js";
