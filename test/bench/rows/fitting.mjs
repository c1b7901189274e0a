import { near, next } from "../calls.mjs";

/** A rising dose–response curve, with each row at a dose of its own. */
function doses(rows) {
  const middle = near(0.5);
  const settings = Array.from({ length: rows }, (_, i) => [0.01 * 3000 ** (i / (rows - 1))]);
  return [settings, settings.map(([u]) => [5 + 95 / (1 + (middle / u) ** 1.2) + scatter(6)]), "4PL"];
}

function rates(rows) {
  const [km, ki] = [2.6, 13].map(near);
  const settings = Array.from({ length: rows }, (_, i) => [0.5 * 64 ** (i / (rows - 1))]);
  return [settings, settings.map(([u]) => [(140 * u) / (km + u + (u * u) / ki) + scatter(3)]), "HALDANE"];
}

/** Roughly normal. Successive draws of `next` are evenly spread, so each is scrambled first. */
function scatter(sigma) {
  const draw = () => Math.abs(Math.sin(next() * 1e4) * 1e4) % 1;
  return 2 * sigma * (draw() + draw() + draw() - 1.5);
}

const estimate = (rows) => ["IQESTIMATE", "Ki, Vmax/Km, PEAK()", ...rates(rows)];

function inBlocks(rows) {
  const blocks = Array.from({ length: rows }, (_, i) => [`Plate ${i % Math.ceil(rows / 25)}`]);
  return ["IQFIT", ...doses(rows), null, true, null, null, blocks];
}

export const CALLS = [
  { name: "IQESTIMATE, HALDANE, 100 rows", target: 50_000, args: () => estimate(100) },
  {
    name: "IQESTIMATE, 4PL, 100 rows",
    target: 50_000,
    args: () => ["IQESTIMATE", "EC50, ED(90), WHERE(50)", ...doses(100)],
  },
  { name: "IQDIAGNOSE, 4PL, 100 rows", args: () => ["IQDIAGNOSE", ...doses(100)] },
  { name: "IQRANK, 100 rows", args: () => ["IQRANK", ...doses(100).slice(0, 2)] },
];

export const GROWTH = [
  { name: "IQESTIMATE, data rows", usual: 100, args: estimate },
  { name: "IQDIAGNOSE, data rows", usual: 100, args: (rows) => ["IQDIAGNOSE", ...rates(rows)] },
  { name: "IQFIT, data rows in blocks of 25", usual: 100, args: inBlocks },
];
