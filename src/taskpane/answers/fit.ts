import type { Cells, Table } from "../../functions/cells/cell";
import {
  asColumn,
  asTable,
  Call,
  numberAt,
  rowOf,
  unlessRefused,
  withoutCautions,
  type Run,
} from "../calls/calls";
import type { Family } from "../curves/guess";
import type { Measurement } from "../input/measurements";
import type { Value } from "../state/facts";

export interface FitRequest {
  readonly rows: readonly Measurement[];
  readonly family: Family;
  /** As the study's Noise row gives it. */
  readonly variance: Value;
  /** The mean of the blanks, where it has been taken from this round's responses. */
  readonly blank?: number;
}

export interface Fit {
  readonly request: FitRequest;
  readonly theta: readonly number[];
  /** The residual SD, unless the curve passes through every point. */
  readonly sigma?: number;
  /** As IQFIT gives it, with its statistics. */
  readonly table: Table;
}

/** u, y, trials and blocks. */
function columnsOf({ rows, family }: Pick<FitRequest, "rows" | "family">): Cells[] {
  const column = (pick: (row: Measurement) => Value | undefined): Cells =>
    pick(rows[0]) === undefined ? undefined : asColumn(rows.map((row) => pick(row) ?? null));
  return [
    rows.map(({ settings }) => family.axes.map((k) => settings[k])),
    column(({ response }) => response),
    column(({ trials }) => trials),
    column(({ block }) => block),
  ];
}

/** A call of one of the functions whose last arguments are the data. */
export function onData(name: string, request: FitRequest, ...first: Cells[]): Call<Cells> {
  const [u, y, trials, blocks] = columnsOf(request);
  return new Call(name, [...first, u, y, request.family.text, request.variance, undefined, trials, blocks]);
}

function fitCall(request: FitRequest, stats: true | "covariance"): Call<Cells> {
  const { args } = onData("IQFIT", request);
  return new Call("IQFIT", [...args.slice(0, 4), stats, ...args.slice(4)]);
}

export async function fitOf(request: FitRequest, run: Run): Promise<Fit> {
  const table = withoutCautions(await run(fitCall(request, true)));
  // By position, since a typed formula may give a parameter any name.
  const size = request.family.names.length;
  const theta = table.slice(1, 1 + size).map(([, estimate]) => Number(estimate));
  const sigma = request.variance === "binomial" ? undefined : numberAt(table.slice(1 + size), "Residual SD");
  return { request, theta, sigma: sigma || undefined, table };
}

export interface Diagnosis {
  readonly verdict: string;
  /** "" where no fault was found. */
  readonly remedy: string;
  readonly table: Table;
}

export async function diagnose(request: FitRequest, run: Run): Promise<Diagnosis> {
  const table = withoutCautions(await run(onData("IQDIAGNOSE", request)));
  const [verdict, remedy] = ["Verdict", "Remedy"].map((label) => String(rowOf(table, label)[0] ?? ""));
  return { verdict, remedy, table: table.filter(([label]) => label !== "Verdict" && label !== "Remedy") };
}

export interface Residual {
  readonly row: Measurement;
  readonly fitted: number;
  readonly residual?: number;
  readonly outlier: boolean;
}

export async function residualsOf(request: FitRequest, run: Run): Promise<Residual[]> {
  const [, ...lines] = withoutCautions(await run(onData("IQRESIDUALS", request)));
  return request.rows.map((row, i) => {
    const [fitted, residual, flag] = lines[i].slice(row.settings.length + 1);
    const standardised = typeof residual === "number" ? residual : undefined;
    return { row, fitted: Number(fitted), residual: standardised, outlier: flag === "Outlier" };
  });
}

/** IQRANK's rows, best first. With no `models`, for its own list. */
export async function rank(request: FitRequest & { models?: readonly string[] }, run: Run): Promise<Table> {
  const [u, y, trials, blocks] = columnsOf(request);
  const models = request.models && asColumn(request.models);
  return withoutCautions(
    await run(new Call("IQRANK", [u, y, models, request.variance, trials, blocks])),
  ).slice(1);
}

/** The estimates' covariance, or undefined if the fit shows no scatter. */
export async function covarianceOf(request: FitRequest, run: Run): Promise<number[][] | undefined> {
  const result = await unlessRefused(run(fitCall(request, "covariance")));
  return result === undefined ? undefined : asTable(result).map((row) => row.map(Number));
}
