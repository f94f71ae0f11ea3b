/** The `nag-compat/parallel` import: the Parallel Library's sparse chapter. Node only. */
import { prepareRank } from "../../internal/grid/world.js";

export { f01xefp } from "./f01xefp.js";
export { f01xffp } from "./f01xffp.js";
export { f11bafp } from "./f11bafp.js";
export { f11bbfp } from "./f11bbfp.js";
export { f11bcfp } from "./f11bcfp.js";
export { f11dafp } from "./f11dafp.js";
export { f11dbfp } from "./f11dbfp.js";
export { f11dcfp } from "./f11dcfp.js";
export { f11gafp } from "./f11gafp.js";
export { f11gbfp } from "./f11gbfp.js";
export { f11gcfp } from "./f11gcfp.js";
export { f11xafp } from "./f11xafp.js";
export { f11xbfp } from "./f11xbfp.js";
export { f11zafp } from "./f11zafp.js";
export { launch, rankCount } from "./launch.js";
export { z01aafp } from "./z01aafp.js";
export { z01abfp } from "./z01abfp.js";
export { z01zafp } from "./z01zafp.js";

// A rank can fail before its first call, and must end the job even then.
prepareRank();
