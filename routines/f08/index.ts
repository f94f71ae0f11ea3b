export { f08aef, f08aef as dgeqrf } from "./f08aef.js";
export { f08aff, f08aff as dorgqr } from "./f08aff.js";
export { f08agf, f08agf as dormqr } from "./f08agf.js";
export { f08ahf, f08ahf as dgelqf } from "./f08ahf.js";
export { f08bff, f08bff as dgeqp3 } from "./f08bff.js";
