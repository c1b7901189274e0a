/** What the header of a pasted column says of its contents. */
export const HEADERS = {
  numbering:
    /^(#|no|id|(run|row|sample|tube|well|plot|animal|subject|block|rep|replicate)( ?(no|number|id|#))?)\.?$/i,
  /** Unlike "Error rate", these are never a response. */
  onlySpread: /^(n|s\.?d|s\.?e\.?m?|std\.? ?dev|stdev|std\.? ?err(or)?|error|%? ?cv)\.?( ?\(.*\))?$/i,
  /** How much of a design goes to a setting. */
  amount: /^(runs|reps|replicates|repeats|counts?|weights?|share( of runs)?)$/i,
  setting:
    /^(setting|dose|conc(entration)?|substrate|week|day|time|hours?|min(ute)?s?|\[s\]|[xu])(?![\p{L}\d])/iu,
  /** Unlike a time or a concentration, these are never what is measured. */
  onlySetting: /^(setting|dose|week|day|[xu])( ?\(.*\))?$/i,
  response: /^(response|rate|yield|signal|velocity|absorbance|activity|[yv])(?![\p{L}\d])/iu,
};

/** True for headers such as "Rate 1" and "Rate 2". */
export function replicatesOfOne(first: string, second: string): boolean {
  const [a, b] = [first, second].map((header) => header.replace(/\d+(?=\D*$)/, "#"));
  return first !== second && a === b;
}
