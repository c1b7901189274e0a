export { IQASSESS } from "./iqassess";
export { IQPLAN } from "./iqplan";
