export { IQDILUTE } from "./iqdilute";
export { IQPLATE } from "./iqplate";
