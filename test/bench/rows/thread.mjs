import { near } from "../calls.mjs";

// A call of a usually quick function that is not quick: see the table of time on Excel's thread.
const COSINE = "m+a*COS(2*PI()*(x-p)/24)";

export const CALLS = [
  {
    name: "IQDESIGN E, cosine over 60 periods",
    target: 300_000,
    args: () => ["IQDESIGN", [[37, 0.5, 16].map(near)], 0, 1440, "E", null, COSINE],
  },
];
