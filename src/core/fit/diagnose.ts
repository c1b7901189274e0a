export { tooFewSettings } from "./failure";
