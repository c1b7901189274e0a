/** Words that head a column which sums up replicates, and would be fitted as if it were one more. */
export const CENTRE = /\b(mean|median|average|avg|total)\b/i;
export const SPREAD = /^n$|\b(s\.?d|s\.?e\.?m?|std?\.? ?(dev|err)\w*|error|cv|rsd)\b/i;
