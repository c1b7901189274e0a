import { IQASSESS } from "../../../src/functions";
import { withStudy } from "../../../src/functions/study/block";

export const readStudy = (cells, lists = {}) => withStudy(cells, lists, (study) => study);

export type Block = (string | number | null)[][];

export const HALDANE: Block = [
  ["Model", "HALDANE"],
  ["Parameter", "Vmax", 100],
  ["Parameter", "Km", 0.8],
  ["Parameter", "Ki", 12],
  ["Setting", "S", 0, 50],
];

export const MM: Block = [
  ["Model", "MM"],
  ["Parameter", "Vmax", 60],
  ["Parameter", "Km", 3],
  ["Setting", "S", 0, 20],
];

/** A block with more rows. One for a parameter that it has takes that row's place. */
export function withRows(block: Block, ...rows: Block): Block {
  const replaces = (old, row) => row[0] === "Parameter" && old[0] === row[0] && old[1] === row[1];
  return [
    ...block.map((old) => rows.find((row) => replaces(old, row)) ?? old),
    ...rows.filter((row) => !block.some((old) => replaces(old, row))),
  ];
}

/** Under a header, so that no design is too small to be read. */
export const headed = (design: number[][]) =>
  design[0].length === 2
    ? [["Setting", design.every(([, n]) => n >= 1) ? "Runs" : "Share"], ...design]
    : design;

/** IQASSESS's rows by label. */
export function assessed(design: number[][], block: Block, ...lists: any[]): Record<string, any[]> {
  return Object.fromEntries(
    IQASSESS(headed(design), block, ...lists).map(([label, ...cells]) => [label, cells]),
  );
}

export const overall = (design: number[][], block: Block, ...lists: any[]): number =>
  assessed(design, block, ...lists).Overall[0];

export const total = (design: number[][]) => design.reduce((sum, row) => sum + row.at(-1)!, 0);
