export { x02ajc } from "./x02ajc.js";
export { x02ajf } from "./x02ajf.js";
export { x02alf } from "./x02alf.js";
export { x02amf } from "./x02amf.js";
export { x02bbf } from "./x02bbf.js";
