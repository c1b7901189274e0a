import { near } from "../calls.mjs";

const plate = () => [0, near(0.7), near(3), 50].map((concentration) => [concentration, 24]);
const series = (count) => Array.from({ length: count }, (_, i) => [near(50) * 1e-6 ** (i / count)]);

export const CALLS = [
  { name: "IQPLATE, 96 wells", args: () => ["IQPLATE", plate()] },
  { name: "IQDILUTE, 4 concentrations", args: () => ["IQDILUTE", plate(), 100, 200, 2] },
];

export const GROWTH = [
  { name: "IQDILUTE, concentrations", usual: 12, args: (count) => ["IQDILUTE", series(count), 100, 200, 2] },
];
