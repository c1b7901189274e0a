import type { Cell } from "../../../src/functions/cells/cell";
import { draws } from "../../support/problems";

/** Ordinary sheets, written in many ways from a known truth. Many headers are words that the reader does not know. */

type Draw = ReturnType<typeof draws>;

export interface Layout {
  readonly kind: "design" | "data";
  /** What was drawn, to tell the failures apart. */
  readonly style: string;
  /** The table, with its headers at the top unless it lies `across`. */
  readonly grid: Cell[][];
  readonly across: boolean;
  /** Which of its columns holds the settings, where they can be given apart from the responses. */
  readonly split?: number;
  /** The table as text, where it is pasted. */
  readonly text?: string;
  readonly decimalMark?: "." | ",";
  /** Each setting with its share of the runs, or with a response. */
  readonly truth: [number, number][];
  readonly limits: { lower: number; upper: number };
}

const words = (list: string) => list.split("|");
const SETTING = words(
  "Week|Dose|Dose (mg/kg)|[S] (mM)|conc_uM|Time [h]|Woche|Konzentration|Dosis|Semaine|Tiempo|浓度|5-FU|2,4-D|PAR|" +
    "NaCl (mM)|Stężenie|Annos|Koncentrace|Доза|Glucose|x",
);
const RESPONSE = words(
  "Rate|Yield (kg)|Absorbance|v|OD600|Milk|Ertrag|Rendement|Señal|1:ETR|Plon (t/ha)|Sato|Отклик|% activity|Height (cm)",
);
const RUNS = words("Runs|n|Reps|Replicates|Hinds|Anzahl|No. of animals|Répétitions|Liczba|Mice|Count|Tubes");
const SHARE = words("Weight|Share|w|Anteil|Poids|Udział|Fraction");
const NUMBERING = words("Run|No|#|Nr.|Sample|Tube|ID|Run order|Lfd. Nr.|Lp.|Essai|Obs|Nro");
const MEAN = words("Mean|v_MEAN|Mittelwert|Rate|Moyenne|Średnia|Keskiarvo|avg");
const SPREAD = words("SD|v_SD|±|σ|Stabw|SEM|Écart-type|Desv. est.|Odchylenie|Hajonta|s|CV%|err");
const UNITS = words("mM|µM|wk|h|mg/L|kg/ha|days|Wochen");
const REPLICATES = [
  ["A", "B", "C", "D"],
  [1, 2, 3, 4],
  words("Rep 1|Rep 2|Rep 3|Rep 4"),
  words("y1|y2|y3|y4"),
  words("Rate|||"),
  words("I|II|III|IV"),
];

const rounded = (value: number, digits: number) => Number(value.toPrecision(digits));
const range = (count: number) => Array.from({ length: count }, (_, i) => i);

function shuffled<T>(items: T[], { between }: Draw): T[] {
  return items
    .map((item) => [between(0, 1), item] as const)
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
}

function settingsOf(count: number, { pick }: Draw): number[] {
  const [first, step] = [pick([0.05, 0.5, 1, 2.5, 10, 125]), pick([1, 2, 5, 25, 250])];
  return pick([
    range(count).map((i) => first * 2 ** i),
    range(count).map((i) => (i === 0 ? 0 : first * 2 ** i)),
    range(count).map((i) => step * i),
    range(count).map((i) => i + 1),
    [1, 2, 3, 4, 5, 6, 10, 14].slice(0, count - 1).concat(21),
    range(count).map((i) => rounded(first * 2.7 ** i, 4)),
  ]);
}

/** A header, and the cells under it. */
type Column = [header: Cell, ...cells: Cell[]];
interface Table {
  style: string;
  columns: Column[];
  setting: number;
  truth: [number, number][];
  needsHeaders?: boolean;
}

function designTable(settings: number[], draw: Draw): Table {
  const { pick, between, decades } = draw;
  const counts = settings.map(() => 1 + Math.floor(between(0, 5)));
  const runs = shuffled(
    settings.flatMap((u, i) => range(counts[i]).map(() => u)),
    draw,
  );
  const shares = counts.map((count) => count / runs.length);
  const truth = settings.map((u, i): [number, number] => [u, shares[i]]);
  const once = settings.map((u): [number, number] => [u, 1 / settings.length]);
  const setting = (values: number[]): Column => [pick(SETTING), ...values];
  const numbering = (count: number): Column => [pick(NUMBERING), ...range(count).map((i) => i + 1)];
  const scale = decades(-1, 4);
  const responses = (values: number[]): Column => [
    pick(RESPONSE),
    ...values.map(() => rounded(scale * between(0.3, 1), 3)),
  ];
  const amounts: Column = [pick(RUNS), ...counts];
  const labels: Column = ["Group", ...settings.map((_, i) => `G${i + 1}`)];
  return pick<Table>([
    { style: "list", columns: [setting(runs)], setting: 0, truth },
    { style: "counts", columns: [setting(settings), amounts], setting: 0, truth },
    { style: "labelled counts", columns: [labels, setting(settings), amounts], setting: 1, truth },
    { style: "shares", columns: [setting(settings), [pick(SHARE), ...shares]], setting: 0, truth },
    { style: "runs first", columns: [amounts, setting(settings)], setting: 1, truth, needsHeaders: true },
    { style: "run sheet", columns: [numbering(runs.length), setting(runs)], setting: 1, truth },
    {
      style: "numbered",
      columns: [numbering(settings.length), setting(settings)],
      setting: 1,
      truth: once,
      needsHeaders: true,
    },
    {
      style: "numbered counts",
      columns: [numbering(settings.length), setting(settings), amounts],
      setting: 1,
      truth,
    },
    {
      style: "with responses",
      columns: [setting(settings), responses(settings)],
      setting: 0,
      truth: once,
      needsHeaders: true,
    },
    {
      style: "filled run sheet",
      columns: [numbering(runs.length), setting(runs), responses(runs)],
      setting: 1,
      truth,
    },
  ]);
}

function dataTable(settings: number[], draw: Draw): Table {
  const { pick, between, decades, chance } = draw;
  const [height, half, noise] = [decades(-1, 4), settings[settings.length >> 1], between(0.02, 0.2)];
  const curve = pick([
    (u: number) => u / (half + u),
    (u: number) => 1 / (1 + (u / half) ** 2),
    (u: number) => 0.3 + u / (half + u + u ** 2 / half),
  ]);
  const proportional = chance(0.5);
  const measure = (u: number) =>
    rounded(height * (curve(u) + noise * between(-1, 1) * (proportional ? curve(u) : 0.5)), 4);
  const width = pick([2, 3, 4]);
  const rows = settings.map((u) => range(width).map(() => measure(u)));
  const means = rows.map((row) => row.reduce((a, b) => a + b) / width);
  const spreads = rows.map((row, i) => Math.hypot(...row.map((y) => y - means[i])) / Math.sqrt(width - 1));
  const mean: Column = [pick(MEAN), ...means.map((y) => rounded(y, 5))];
  const spread: Column = [pick(SPREAD), ...spreads.map((y) => rounded(y, 3))];
  const gap = chance(0.3) ? pick([null, "NA", "n/a", "#N/A", "NaN"]) : undefined;
  const heads = pick<Cell[]>(REPLICATES);
  const replicates = range(width).map((j): Column => [heads[j] || null, ...rows.map((row) => row[j])]);
  const gapped = replicates.map(
    (column, j) => column.map((cell, r) => (gap !== undefined && j === 1 && r === 2 ? gap : cell)) as Column,
  );
  const pairs = (columns: Column[]) =>
    columns.flatMap(([, ...cells]) =>
      cells.flatMap((y, i): [number, number][] => (typeof y === "number" ? [[settings[i], y]] : [])),
    );
  const all = pairs(replicates);
  const setting: Column = [pick(SETTING), ...settings];
  const long = shuffled(all, draw);
  const [us, ys]: Column[] = [
    [setting[0], ...long.map(([u]) => u)],
    [pick(RESPONSE), ...long.map(([, y]) => y)],
  ];
  const numbering: Column = [pick(NUMBERING), ...long.map((_, i) => i + 1)];
  const wells: Column = [pick(["<>", null]), ...settings.map((_, i) => i + 1)];
  const notes: Column = ["Note", ...long.map(() => (chance(0.3) ? "cloudy" : null))];
  const lettered = replicates.map(([, ...cells], j): Column => ["BCDE"[j], ...cells]);
  return pick<Table>([
    { style: "long", columns: [us, ys], setting: 0, truth: all },
    { style: "long with notes", columns: [us, ys, notes], setting: 0, truth: all },
    { style: "response first", columns: [ys, us], setting: 1, truth: all, needsHeaders: true },
    { style: "filled run sheet", columns: [numbering, us, ys], setting: 1, truth: all },
    { style: "replicates", columns: [setting, ...gapped], setting: 0, truth: pairs(gapped) },
    { style: "mean and spread", columns: [setting, mean, spread], setting: 0, truth: pairs([mean]) },
    {
      style: "replicates and summaries",
      columns: [setting, ...lettered, mean, spread],
      setting: 0,
      truth: all,
    },
    { style: "replicates and spread", columns: [setting, ...lettered, spread], setting: 0, truth: all },
    { style: "plate", columns: [setting, wells, ...lettered], setting: 0, truth: all },
  ]);
}

/** A number as a sheet of that locale shows it. */
function spelt(value: number, mark: string, grouped: boolean): string {
  const [whole, fraction] = String(value).split(".");
  const digits =
    grouped && !whole.includes("e") ? whole.replace(/\B(?=(\d{3})+$)/g, mark === "," ? "." : ",") : whole;
  return fraction ? digits + mark + fraction : digits;
}

export function randomLayout(random: () => number): Layout {
  const draw = draws(random);
  const { pick, chance } = draw;
  const kind = pick(["design", "data"] as const);
  const settings = settingsOf(pick(kind === "design" ? [3, 4, 5, 6, 8] : [5, 6, 7, 8]), draw);
  const table = (kind === "design" ? designTable : dataTable)(settings, draw);
  const [form, mark, grouped] = [
    pick(["numbers", "numbers", "text", "pasted"]),
    pick([".", ","] as const),
    chance(0.5),
  ];
  const [headed, across, unit] = [
    table.needsHeaders || chance(0.8),
    chance(0.2),
    chance(0.15) ? pick(UNITS) : "",
  ];
  const columns = table.columns.map(([header, ...cells], c) => [
    ...(headed ? [header] : []),
    ...cells.map((cell) => {
      const suffix = unit && c === table.setting ? ` ${unit}` : "";
      return typeof cell === "number" && (form !== "numbers" || suffix)
        ? spelt(cell, mark, grouped) + suffix
        : cell;
    }),
  ]);
  const body = across ? columns : columns[0].map((_, r) => columns.map((column) => column[r]));
  const line = (text: Cell) => body[0].map((_, c) => (c === 0 ? text : null));
  const [above, below] = [
    headed && chance(0.2) ? [line("Trial of 3 March"), line(null)] : [],
    chance(0.1) ? [line(null), line("Read by eye")] : [],
  ];
  const grid = across ? body : [...above, ...body, ...below];
  const separator = pick(mark === "," ? ["\t", ";"] : ["\t", ","]);
  const quoted = (cell: Cell) => (String(cell).includes(separator) ? `"${cell}"` : String(cell ?? ""));
  return {
    kind,
    style: [table.style, form, headed ? "headed" : "bare", across ? "across" : "down"].join(", "),
    grid,
    across,
    split: kind === "data" && form !== "pasted" && table.setting === 0 && chance(0.6) ? 0 : undefined,
    text: form === "pasted" ? grid.map((row) => row.map(quoted).join(separator)).join("\n") : undefined,
    decimalMark: pick([mark, mark, undefined]),
    truth: table.truth,
    limits: { lower: pick([0, settings[0]]), upper: settings.at(-1)! * pick([1, 1, 2]) },
  };
}
