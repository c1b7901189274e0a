export { IQBAYES } from "./iqbayes";
export { IQCOMPOUND } from "./iqcompound";
export { IQMAXIMIN } from "./iqmaximin";
export { IQROBUSTNESS } from "./iqrobustness";
export { IQSCENARIOS } from "./iqscenarios";
